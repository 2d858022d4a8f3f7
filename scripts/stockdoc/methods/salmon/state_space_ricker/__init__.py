"""Age-structured state-space Ricker model."""
