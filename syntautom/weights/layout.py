"""The shape of the context network, which training and the compiled scorer share."""

EMBEDDING = 128
HIDDEN = 96  # for each direction
LAYERS = 4  # each after the first adds to what it was given
LINK = 96
LABEL = 64
DISTANCES = 16
TAGS = 48  # the categories' values, padded
# A word's outputs, in order: as dependent and as head, for the link, the relation and the distance; tags.
OUTPUTS = (LINK, LINK, LABEL, LABEL, DISTANCES, DISTANCES, TAGS)


def distance_class(offset: int) -> int:
    """Classes a head's offset from its dependent; 0, the word itself, stands for the root."""
    size = sum(abs(offset) > edge for edge in (0, 1, 2, 3, 5, 8, 14))
    return size if offset >= 0 else 7 + size
