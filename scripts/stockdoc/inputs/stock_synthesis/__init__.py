"""Readers of Stock Synthesis 3.30 input files."""
