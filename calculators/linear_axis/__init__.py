"""The linear axis calculator."""
