"""The parts of the linear axis calculation."""
