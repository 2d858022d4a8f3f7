"""Spawners of each unit, from counts at its sites."""
