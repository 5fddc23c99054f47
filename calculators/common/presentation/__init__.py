"""Fourth step: an outcome put into words and units."""
