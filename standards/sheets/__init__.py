"""Thin metal sheet that buckles and still carries."""
