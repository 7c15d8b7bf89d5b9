"""Potted inserts in sandwich panels."""
