"""Server-drawn SVG. It is styled by class, in static/css/figures.css."""
