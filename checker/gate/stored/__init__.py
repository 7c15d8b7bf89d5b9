"""JSON reports as the gate reads them: validated, and upgraded once into typed objects."""
