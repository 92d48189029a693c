"""Reads files of each kind into sentences."""
