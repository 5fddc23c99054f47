"""The views. None of them knows any one calculator."""
