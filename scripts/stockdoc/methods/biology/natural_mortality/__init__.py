"""Natural mortality and generation time from life history."""
