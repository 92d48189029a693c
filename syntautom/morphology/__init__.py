"""Gives a word its readings."""
