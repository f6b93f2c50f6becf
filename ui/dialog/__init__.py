"""The dialog that sets up a scan."""
