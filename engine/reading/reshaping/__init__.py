"""Bring a table into the shape that is read: a key in each row, a column for each variable."""
