"""The lattice, the two automata and the best path."""
