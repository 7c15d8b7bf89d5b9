"""Eggtimer altimeters."""
