"""What every stage needs: arrays, errors, progress, text, threads and optional packages."""
