"""Methods for semelparous stocks, which spawn once and die."""
