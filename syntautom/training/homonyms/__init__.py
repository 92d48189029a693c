"""Learns which of several lemmas a form has, from the forms that have only one, and from treebanks."""
