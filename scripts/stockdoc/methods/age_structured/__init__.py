"""Age-structured population models."""
