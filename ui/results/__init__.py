"""A result with its names: as data, as stored text, as sentences and as a table."""
