"""What every Ricker method shares: benchmarks, profiles, checks and their exhibits."""
