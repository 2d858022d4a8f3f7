"""Catches before a species was reported, from ratios in later years."""
