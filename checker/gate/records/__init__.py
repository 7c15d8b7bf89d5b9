"""What the project states beside its design. Each module lists the harmless changes, and objects to the rest."""
