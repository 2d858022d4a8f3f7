"""What each job depends on, and what it does when it runs."""
