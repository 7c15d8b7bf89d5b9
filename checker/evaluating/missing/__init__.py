"""Finds the inputs that a case still lacks."""
