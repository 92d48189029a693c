"""The lattice, the shallow and the pushdown automaton, and the best path."""
