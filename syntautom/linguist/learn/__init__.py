"""Finds the lines that bring the parser nearer to corrected trees."""
