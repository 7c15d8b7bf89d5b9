"""Space frames of tubes and wires, by the stiffness method."""
