"""Gold trees: reading them, scoring against them, steering toward them, and counting them."""
