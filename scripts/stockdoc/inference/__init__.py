"""The Stan engines, priors, posterior summaries and convergence checks."""
