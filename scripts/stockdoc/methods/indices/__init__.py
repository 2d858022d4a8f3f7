"""Indices of abundance."""
