"""SaTScan's own files."""
