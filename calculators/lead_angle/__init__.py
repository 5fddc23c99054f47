"""The lead angle calculator."""
