"""A state-space surplus production model: a catch history, and indices of the stock."""
