"""From findings to fields, styles, reports and the project."""
