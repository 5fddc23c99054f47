"""Turnbuckles, differential screws and scissor jacks."""
