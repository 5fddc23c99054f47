"""A driven axis."""
