"""Benchmarks from percentiles of past spawners."""
