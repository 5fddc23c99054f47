"""Last step: a calculation as JSON, CSV, plain text and PDF."""
