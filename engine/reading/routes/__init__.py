"""Sites, lines and tables of neighbours: where windows begin, and how they grow."""
