"""Catch histories."""
