"""An axis's errors and stiffness."""
