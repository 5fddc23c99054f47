"""The screw selector calculator."""
