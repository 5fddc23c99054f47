"""Formulas and published data, by subject."""
