"""Altus Metrum flight computers: the CSV export of AltosUI. The importer `flight` reads it."""
