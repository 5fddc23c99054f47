"""From a query to checked inputs, and back to a permalink."""
