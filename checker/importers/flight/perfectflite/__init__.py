"""PerfectFlite altimeters, such as the StratoLogger."""
