"""Shares of a catch limit by area."""
