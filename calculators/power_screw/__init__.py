"""The power screw calculator."""
