"""The shape of the context network, which training and the compiled scorer share."""

PARTS_OF_SPEECH = (
    "NOUN", "PROPN", "PRON", "DET", "ADJ", "NUM", "VERB", "AUX", "ADV", "ADP", "CCONJ", "SCONJ", "PART",
    "INTJ", "SYM", "X", "PUNCT",
)  # fmt: skip
CASES = ("none", "nom", "gen", "dat", "acc", "ins", "loc")
FORMS = (
    "plain", "finite", "imperative", "infinitive", "participle", "short_participle", "gerund", "short",
    "comparative",
)  # fmt: skip
NUMBERS = ("none", "sg", "pl")
GENDERS = ("none", "msc", "fem", "neu")
ANIMACIES = ("none", "animate", "inanimate")
# The network gives each word a distribution over each of these.
CATEGORIES = (PARTS_OF_SPEECH, CASES, FORMS, NUMBERS, GENDERS, ANIMACIES)

RELATIONS = (
    "root", "nsubj", "nsubj:pass", "obj", "iobj", "csubj", "ccomp", "xcomp", "obl", "vocative", "expl",
    "dislocated", "advcl", "advmod", "discourse", "aux", "aux:pass", "cop", "mark", "nmod", "appos", "nummod",
    "nummod:gov", "acl", "acl:relcl", "amod", "det", "case", "conj", "cc", "fixed", "flat", "flat:name",
    "flat:foreign", "compound", "list", "parataxis", "orphan", "punct", "dep",
)  # fmt: skip

EMBEDDING = 128
HIDDEN = 96  # for each direction
LAYERS = 4  # each after the first adds to what it was given
LINK = 96
LABEL = 64
DISTANCES = 16
TAGS = 48  # the categories' values, padded
# A word's outputs, in order: as dependent and as head, for the link, the relation and the distance; tags.
OUTPUTS = (LINK, LINK, LABEL, LABEL, DISTANCES, DISTANCES, TAGS)


def relation_number(relation: str) -> int:
    """Subtypes that the network does not tell apart count as their main relation."""
    for name in (relation, relation.partition(":")[0]):
        if name in RELATIONS:
            return RELATIONS.index(name)
    return RELATIONS.index("dep")


def distance_class(offset: int) -> int:
    """Classes a head's offset from its dependent; 0, the word itself, stands for the root."""
    size = sum(abs(offset) > edge for edge in (0, 1, 2, 3, 5, 8, 14))
    return size if offset >= 0 else 7 + size
