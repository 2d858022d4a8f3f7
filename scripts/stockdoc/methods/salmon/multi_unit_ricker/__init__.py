"""Ricker curves for several units, fitted together."""
