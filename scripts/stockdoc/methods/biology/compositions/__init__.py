"""Age and length compositions, weighted by sample and by stratum."""
