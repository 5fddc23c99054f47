"""The lead screw torque calculator."""
