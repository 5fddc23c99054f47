"""What only one calculator needs."""
