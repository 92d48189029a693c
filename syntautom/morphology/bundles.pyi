from syntautom.morphology.reading import Reading

class Bundle:
    readings: tuple[Reading, ...]
    word_class: str
    is_transitive: bool
    def __init__(self, readings: tuple[Reading, ...], extra: frozenset[str] = ...) -> None: ...
