"""Read and check data tables."""
