"""The names of word classes, categories and relations. A weight file relies on their order."""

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
# The network and the grammar do not know these subtypes; `rules/features.yaml` gives them in a finished tree.
SUBTYPES = ("obl:agent",)
PRINTED_RELATIONS = RELATIONS + SUBTYPES


def relation_number(relation: str) -> int:
    """Subtypes that the network does not tell apart count as their main relation."""
    for name in (relation, relation.partition(":")[0]):
        if name in RELATIONS:
            return RELATIONS.index(name)
    return RELATIONS.index("dep")
