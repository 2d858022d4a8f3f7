"""Ricker model for a brood table."""
