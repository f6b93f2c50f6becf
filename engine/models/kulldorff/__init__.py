"""What Kulldorff's scans of cases share."""
