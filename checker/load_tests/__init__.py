"""Plans a static test from an item's loads under all codes of the basis."""
