"""Turns what is open into a plan: the inputs to give, the design to mend, and the documents to write."""
