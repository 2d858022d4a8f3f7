"""Models for stocks with a catch history and little else."""
