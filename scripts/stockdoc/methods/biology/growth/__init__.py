"""Von Bertalanffy growth in length and in weight."""
