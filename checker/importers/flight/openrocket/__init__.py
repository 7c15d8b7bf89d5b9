"""OpenRocket: designs (.ork) and CSV exports. The importer `flight` reads them."""
