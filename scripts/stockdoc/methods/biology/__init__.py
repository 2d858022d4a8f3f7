"""Biology and compositions from measured fish."""
