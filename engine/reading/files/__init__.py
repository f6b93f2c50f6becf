"""Text files and workbooks, as their publishers write them."""
