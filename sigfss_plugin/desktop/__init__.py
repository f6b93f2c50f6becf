"""The controllers behind the dialog and the panel."""
