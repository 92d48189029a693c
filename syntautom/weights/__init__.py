"""The network, the frequencies and their scales."""
