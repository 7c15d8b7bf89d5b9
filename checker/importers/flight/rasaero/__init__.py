"""RASAero II: the CSV export of a flight. The importer `flight` reads it."""
