"""Draws valence lists from treebanks."""
