"""Reads the kinds of value that several sections of a rule file have."""

from collections.abc import Collection, Iterable, Mapping

from syntautom.base.datafile import Value
from syntautom.base.resources import RULES
from syntautom.grammar.model import Place


class Names:
    """The names of one kind, and the aliases that stand for one or more of them. A name hides an alias."""

    def __init__(self, what: str, own: Collection[str], aliases: Mapping[str, Value]) -> None:
        self.what, self._own = what, own
        self.aliases = {name: value for name, value in aliases.items() if name not in own}
        self.all = {*own, *aliases}

    def of(self, value: Value | None, seen: tuple[str, ...] = ()) -> tuple[str, ...]:
        found: list[str] = []
        for item in value.items() if value else ():
            name = item.choice(self.what, self.all)
            if name in seen:
                item.fail(f"these names stand for each other in a circle: {', '.join(seen)}")
            found += self.of(self.aliases[name], (*seen, name)) if name in self.aliases else [name]
        return tuple(dict.fromkeys(found))

    def around(self, names: Collection[str]) -> list[str]:
        """The names, and the aliases that stand for any of them."""
        return [*names, *(alias for alias, value in self.aliases.items() if set(self.of(value)) & set(names))]

    def spread(self, names: Iterable[str]) -> tuple[str, ...]:
        """The names, known or not, each followed by those that it stands for."""
        return tuple(each for name in names for each in (name, *self.of(self.aliases.get(name), (name,))))


def place_of(value: Value) -> Place:
    return Place(value.file, value.line)


def is_shipped(where: Value | Place) -> bool:
    return where.file.startswith(str(RULES))


def choices(value: Value | None, what: str, names: Collection[str]) -> tuple[str, ...]:
    return tuple(item.choice(what, names) for item in value.items()) if value else ()


def says_yes(fields: Mapping[str, Value], key: str) -> bool:
    return key in fields and fields[key].choice("answer", ("yes", "no")) == "yes"


def text_of(fields: Mapping[str, Value], key: str, default: str = "") -> str:
    return fields[key].text() if key in fields else default


def read_examples(fields: Mapping[str, Value]) -> dict[str, Place]:
    """One to a line, or to an item of a list. A block of lines begins below its key."""
    return {
        text.strip(): Place(item.file, line)
        for item in (fields["examples"].items() if "examples" in fields else ())
        for line, text in enumerate(item.text().split("\n"), item.line + ("\n" in item.text()))
        if text.strip()
    }


def read_weight(fields: Mapping[str, Value], key: str = "weight", default: float = 0) -> float:
    return fields[key].number() if key in fields else default
