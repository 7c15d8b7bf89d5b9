"""Wings with two spars, struts and a drag truss."""
