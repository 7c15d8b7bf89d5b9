"""YAML with its lines kept, and its validation against a schema."""
