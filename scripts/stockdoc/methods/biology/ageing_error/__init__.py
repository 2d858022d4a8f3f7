"""The standard deviation of an age as read."""
