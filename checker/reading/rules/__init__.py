"""Reads kinds, catalogues and packs."""
