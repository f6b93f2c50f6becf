"""Where the sites are: distances, neighbours and the candidate windows."""
