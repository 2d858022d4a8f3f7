"""Depletion-corrected average catch and depletion-based stock reduction analysis."""
