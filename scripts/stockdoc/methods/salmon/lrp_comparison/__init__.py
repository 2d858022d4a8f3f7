"""Status by method and year."""
