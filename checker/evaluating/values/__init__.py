"""Calculates each named value when it is needed, and keeps its trace."""
