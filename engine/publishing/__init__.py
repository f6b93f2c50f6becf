"""A result as sentences, tables, fields, charts, a report and stored text."""
