"""Parts of a calculation that several calculators share: each writes steps and checks."""
