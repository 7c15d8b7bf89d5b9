"""Confirming rules against the project's own copy of a standard: the search for figures, the sheet and its answers."""
