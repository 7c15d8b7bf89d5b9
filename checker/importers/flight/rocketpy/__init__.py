"""RocketPy: CSV exports, saved flights (.rpy) and Monte Carlo output. The importer `flight` reads them."""
