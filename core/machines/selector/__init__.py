"""A search of the catalogue."""
