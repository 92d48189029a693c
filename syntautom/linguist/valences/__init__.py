"""Edits, checks, exchanges and extends a user's valences."""
