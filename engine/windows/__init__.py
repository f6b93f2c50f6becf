"""Distances, neighbours, and the candidate clusters."""
