"""The teacher: a slow, accurate parser over a pretrained encoder, which labels text for the network."""
