"""What a cluster means: how it differs, and what a reader should know first."""
