"""Could it be chance? Scanners, null maps and p-values."""
