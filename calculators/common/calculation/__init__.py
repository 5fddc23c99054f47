"""Third step: from checked inputs to one outcome."""
