"""A limit reference point from stochastic projections."""
