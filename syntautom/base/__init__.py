"""What every stage shares: data files, conditions, spelling, the word graph and atomic output."""
