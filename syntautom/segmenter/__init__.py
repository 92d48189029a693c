"""Cuts text into sentences and tokens, and finds the units that may act as one word."""
