"""The share of each sex among sampled fish, by number and by weight."""
