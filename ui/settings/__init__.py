"""The settings of a scan: each parameter once, their values, and the command that states them."""
