"""Reads case files: their items, constants, records and the users' own text."""
