"""The status of each unit, and the limit reference point that it implies."""
