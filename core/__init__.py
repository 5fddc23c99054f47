"""The Screwcalc engine: SI floats in, frozen results out. It does not need Django."""
