"""Benchmarks from habitat capacity and an assumed productivity."""
