"""All that the engine knows of loads: their levels, their paths and the parts that carry them."""
