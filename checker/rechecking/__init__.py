"""Checks one case again and again as it changes, and says what moved."""
