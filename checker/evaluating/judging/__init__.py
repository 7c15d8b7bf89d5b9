"""Judges a rule's requirement on an item, and gives the finding."""
