"""What a caller may demand of a parse. Words are named by their ids, which count from 1."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

Scheme = Literal["table", "ud"]


@dataclass(frozen=True, slots=True)
class FixReading:
    """The word has this lemma, this part of speech and these features, as `Word` names them."""

    word: int
    _: KW_ONLY
    lemma: str | None = None
    pos: str | None = None
    features: Mapping[str, str] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        if isinstance(self.features, Mapping):
            object.__setattr__(self, "features", dict(self.features))


@dataclass(frozen=True, slots=True)
class RequireLink:
    """The word hangs on `head` (0 is the top), by `relation` if one is given."""

    word: int
    head: int
    relation: str | None = None
    _: KW_ONLY
    scheme: Scheme = "table"


@dataclass(frozen=True, slots=True)
class ForbidLink:
    """The word does not hang on `head`; or, if `relation` is given, not by that relation."""

    word: int
    head: int
    relation: str | None = None
    _: KW_ONLY
    scheme: Scheme = "table"


@dataclass(frozen=True, slots=True)
class Unit:
    """The words from `first` to `last` are one phrase, which meets the rest only at its head."""

    first: int
    last: int


Constraint = FixReading | RequireLink | ForbidLink | Unit
