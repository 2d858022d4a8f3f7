"""Mortality from tagged fish."""
