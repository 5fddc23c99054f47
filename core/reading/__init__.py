"""Reading what people type: numbers, units and pasted tables."""
