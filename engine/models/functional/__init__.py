"""The scans of curves: SigFSS, the omnibus and the published methods."""
