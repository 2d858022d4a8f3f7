"""A limit reference point from a logistic regression on total spawners."""
