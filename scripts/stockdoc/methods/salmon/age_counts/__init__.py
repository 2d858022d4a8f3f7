"""Age counts for a whole run, from the age proportions of its parts."""
