from collections.abc import Set

from syntautom.morphology.reading import Origin, Reading

SHAPING: frozenset[str]

def expand(pos: str, names: Set[str], lemma_form: frozenset[str] | None, origin: Origin) -> list[Reading]: ...
def shared(names: frozenset[str]) -> frozenset[str]: ...
