"""What every calculator shares: query, forms, calculation, presentation, then outputs."""
