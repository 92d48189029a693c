"""A path as a tree, in both schemes, and the ways to print, draw and inflect it."""
