"""From layers and files to the dataset of a scan."""
