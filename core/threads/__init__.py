"""Thread forms, standard sizes and their names."""
