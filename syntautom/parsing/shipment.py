"""All that decides a parse, in a form that can be compared between runs and sent to another machine."""

import hashlib
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from syntautom.base.resources import LEXICON, RULES
from syntautom.parsing.settings import File, Settings

_RULE_FILES = "*.y*ml"


class Shipment(NamedTuple):
    settings: Settings  # its paths are among the names of `files`
    files: dict[str, bytes]
    installation: str

    def unpack(self, folder: Path) -> Settings:
        for name in self.settings.rules:
            if name not in self.files:
                (folder / name).mkdir(parents=True, exist_ok=True)
        for name, content in self.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        return self.placed(folder)

    def placed(self, folder: Path) -> Settings:
        """The settings, for files that have been unpacked."""
        own = self.settings
        return own._replace(
            lexicons=tuple(folder / name for name in own.lexicons),
            rules=tuple(folder / name for name in own.rules),
            weights=own.weights and folder / own.weights,
            frequencies=own.frequencies and folder / own.frequencies,
        )

    def fingerprint(self) -> dict[str, str]:
        """Keyed by what a message should call each difference."""
        found = {"the parser's release, rules or lexicon": self.installation}
        for option in ("lexicon", "rules", "weights", "frequencies"):
            own = [(name, content) for name, content in self.files.items() if name.startswith(option)]
            found[f"--{option}"] = _digest(own) if own else ""
        for option in ("split_cost", "typos", "exhaustive"):
            found[f"--{option.replace('_', '-')}"] = str(getattr(self.settings, option))
        return found | {"--strict": "True" * self.settings.strict}


def gather(settings: Settings) -> Shipment:
    files: dict[str, bytes] = {}

    def take(path: File, name: str) -> str:
        files[name] = Path(path).read_bytes()
        return name

    def take_rules(folder: Path, name: str) -> str:
        if not folder.is_dir():
            return take(folder, f"{name}/{folder.name}")
        for path in sorted({*folder.glob(_RULE_FILES), *folder.glob(f"*/{_RULE_FILES}")}):
            take(path, f"{name}/{path.relative_to(folder).as_posix()}")
        return name

    portable = settings._replace(
        lexicons=tuple(take(path, f"lexicon-{n}.yaml") for n, path in enumerate(settings.lexicons)),
        rules=tuple(take_rules(Path(path), f"rules-{n}") for n, path in enumerate(settings.rules)),
        weights=settings.weights and take(settings.weights, "weights"),
        frequencies=settings.frequencies and take(settings.frequencies, "frequencies"),
    )
    return Shipment(portable, files, installation())


def installation() -> str:
    """The release, with a digest of the shipped data: a linguist may have edited it in place."""
    paths = [
        path
        for top in (RULES, LEXICON)
        for path in sorted(top.rglob("*"), key=Path.as_posix)
        if path.suffix in (".yaml", ".txt", ".bin") and path.parent != RULES / "corpus"
    ]
    release = import_module("syntautom").__version__
    return f"{release} {_digest((path.name, path.read_bytes()) for path in paths)}"


def _digest(files: Iterable[tuple[str, bytes]]) -> str:
    digest = hashlib.sha256()
    for name, content in files:
        digest.update(f"{name!a} {len(content)} ".encode())
        digest.update(content)
    return digest.hexdigest()
