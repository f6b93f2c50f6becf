"""Which windows to report, their outlines, and how they differ."""
