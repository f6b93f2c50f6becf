"""What goes into a scan, and what comes out."""
