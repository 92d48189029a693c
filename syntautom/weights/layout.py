"""The shape of the context network, which training and the compiled scorer share."""

from typing import NamedTuple

from syntautom.errors import DataError
from syntautom.weights.store import SHAPE, Sections

DISTANCES = 16
TAGS = 48  # the categories' values, padded
LARGEST_STATE = 49  # tanh(1) in 64ths, as a cell stays within 1
_VECTOR = 16  # the kernels take so many columns at once


class Shape(NamedTuple):
    """The defaults are the sizes of every version 1 file."""

    embedding: int = 128
    hidden: int = 96  # for each direction
    layers: int = 4  # each after the first adds to what it was given
    link: int = 96
    label: int = 64

    @property
    def outputs(self) -> tuple[int, ...]:
        """A word's, in order: as dependent and as head, for the link, the relation and the distance; tags."""
        return self.link, self.link, self.label, self.label, DISTANCES, DISTANCES, TAGS

    def to_bytes(self) -> bytes:
        return "\n".join(f"{name}\t{size}" for name, size in self._asdict().items()).encode()


LARGEST = Shape(embedding=128, hidden=256, layers=8, link=256, label=128)


def largest_input(layer: int) -> int:
    """In 64ths. The first layer reads the embeddings, and each other the sum of the states below it."""
    return min(layer * LARGEST_STATE, 128) if layer else 64


def size_fault(name: str, size: float) -> str | None:
    """Why the scorer cannot run a network with this size, if it cannot."""
    step, most = 1 if name == "layers" else _VECTOR, getattr(LARGEST, name)
    if size in range(step, most + 1, step):
        return None
    kind = "a whole number" if step == 1 else f"a multiple of {step}"
    return f"`{name}` must be {kind} from {step} to {most}, not {size:g}"


def shape_of(sections: Sections) -> Shape:
    if SHAPE not in sections.parts:
        return Shape()
    sizes = sections.numbers(SHAPE, 1 << 16)
    if sizes.keys() != set(Shape._fields):
        raise DataError(f"the section {SHAPE!r} is corrupt", sections.file)
    for name, size in sizes.items():
        if fault := size_fault(name, size):
            raise DataError(f"the network's {fault}", sections.file)
    return Shape(**{name: int(size) for name, size in sizes.items()})


def distance_class(offset: int) -> int:
    """Classes a head's offset from its dependent; 0, the word itself, stands for the root."""
    size = sum(abs(offset) > edge for edge in (0, 1, 2, 3, 5, 8, 14))
    return size if offset >= 0 else 7 + size
