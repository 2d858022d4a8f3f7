"""The error to add to an index, from its roughness about a spline."""
