"""The charts and the report's map, drawn by matplotlib without Qt."""
