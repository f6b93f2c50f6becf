"""The panel that shows a result."""
