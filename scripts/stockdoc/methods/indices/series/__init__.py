"""Yearly series that are shown or compared, not fitted."""
