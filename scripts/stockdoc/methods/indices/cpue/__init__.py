"""Standardisation of catch per unit effort."""
