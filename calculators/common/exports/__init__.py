"""A calculation as JSON, CSV, plain text and PDF."""
