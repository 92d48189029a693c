from syntautom.weights.store import Sections

def word_code(word: str) -> int: ...

class Frequencies:
    def __init__(self, sections: Sections) -> None: ...
    def of_pair(self, head: str, relation: int, preposition: str, dependent: str) -> int: ...

class Counts:
    def add_reading(self, form: str, lemma: str, pos: int, case: int, times: int = 1) -> None: ...
    def add_link(
        self,
        head: str,
        head_pos: int,
        relation: int,
        preposition: str,
        dependent: str,
        pos: int,
        times: int = 1,
    ) -> None: ...
    def table(self, base: Frequencies | None = None) -> bytes: ...
