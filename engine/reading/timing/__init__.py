"""The times that are scanned: their steps, their gaps, and the one that each row counts for."""
