"""Tables and figures, defined once and produced in each language."""
