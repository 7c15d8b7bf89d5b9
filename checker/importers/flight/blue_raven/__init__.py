"""The Featherweight Blue Raven."""
