from syntautom.weights.store import Sections

KERNEL: str  # the variant that runs on this processor

class Context:
    own_numbers: dict[str, int]  # by frequency, the commonest first
    def __init__(self, sections: Sections) -> None: ...
