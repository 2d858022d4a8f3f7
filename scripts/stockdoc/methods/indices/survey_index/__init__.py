"""Stratified swept-area biomass from trawl surveys."""
