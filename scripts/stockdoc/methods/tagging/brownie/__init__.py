"""The Brownie model of tag recaptures, with instantaneous rates."""
