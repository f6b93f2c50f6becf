"""One run from layers to findings, the same for the dialog and for Processing."""
