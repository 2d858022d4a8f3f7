"""An average of what several models estimate."""
