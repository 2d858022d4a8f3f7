"""Recruits by brood, from returns and their ages."""
