"""The statistical catch-at-age model, with its reference points and projections."""
