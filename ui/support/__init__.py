"""What all of the interface needs: small widgets, files, colours and missing packages."""
