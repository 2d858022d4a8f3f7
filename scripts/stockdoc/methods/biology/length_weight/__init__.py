"""Weight as a power of length."""
