"""What the methods for a group of conservation units share."""
