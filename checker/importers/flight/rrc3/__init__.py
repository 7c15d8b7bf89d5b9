"""The Missile Works RRC3 altimeter: the CSV export of mDACS. The importer `flight` reads it."""
