"""One run from its settings to its outputs, and the front doors to it."""
