"""Finds the verbs that do not go without their object, which a valence list has no way to say."""

import textwrap
from collections.abc import Mapping

from syntautom.training.valences.counts import SlotCounts
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword
from syntautom.valence.slots import DAT, GEN, INS, OBJECTS

_LEAST_USES = 4
# Passives and negated objects are counted as uses with no object, so no verb comes near 1.
_LEAST_WITH_OBJECT = 0.3
_MOST_ALONE = 0.06
_CLASSES = {"no_lone_dative": DAT, "no_lone_instrumental": INS}


def usage_classes(evidence: Mapping[Headword, SlotCounts]) -> str:
    """A lexicon file with a class for each case: the verbs that have it only beside an object."""
    lines = [
        "# The verbs that have a case only beside an object. `syntautom valence learn` rewrites this file.",
        "version: 1",
        "classes:",
    ]
    for name, slot in _CLASSES.items():
        verbs = sorted(
            lemma
            for (lemma, word_class), seen in evidence.items()
            if word_class == "verb" and _needs_object(seen, slot, dictionary.is_transitive(lemma))
        )
        lines.append(f"  {name}: >-" if verbs else f"  {name}: []")
        lines += textwrap.wrap(
            " ".join(verbs), 120, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False
        )
    return "\n".join(lines) + "\n"


def _needs_object(counts: SlotCounts, slot: int, is_transitive: bool) -> bool:
    uses, objects = counts.seen.total(), OBJECTS if is_transitive else GEN
    with_object = sum(count for slots, count in counts.seen.items() if slots & objects)
    alone = sum(count for slots, count in counts.seen.items() if slots & slot and not slots & OBJECTS)
    return uses >= _LEAST_USES and with_object >= _LEAST_WITH_OBJECT * uses and alone <= _MOST_ALONE * uses
