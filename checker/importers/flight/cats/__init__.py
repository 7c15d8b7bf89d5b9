"""The CATS Vega flight computer: its log (.cfl) and CSV exports of it. The importer `flight` reads them."""
