"""Learns the network, the scales and the valence lists."""
