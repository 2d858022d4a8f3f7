"""Look for slips in tables whose every value is allowed, and report what is left out."""
