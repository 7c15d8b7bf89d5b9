"""Thin-walled beams of any outline: their sections, and the strength and stability of their walls and caps."""
