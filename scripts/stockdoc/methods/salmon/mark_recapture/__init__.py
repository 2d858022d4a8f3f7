"""Mark-recapture estimates corrected for tag dropout."""
