"""Maturity ogives."""
