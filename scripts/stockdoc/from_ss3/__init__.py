"""A Stock Synthesis 3.30 model as an assessment of the `catch_at_age` method."""
