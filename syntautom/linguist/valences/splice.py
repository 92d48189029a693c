"""Changes entries in the text of a user's lexicon, leaving every other character where it was.

A round-trip YAML library would re-indent and re-wrap the sections that the edit does not concern.
"""

import re
from collections.abc import Mapping, Sequence

import yaml

from syntautom.base import datafile
from syntautom.errors import DataError

SECTION = "valences"
Changes = Mapping[str, Sequence[str] | None]  # key as written: its combinations, or None to delete it
_Patch = tuple[int, int, str]
_COMMENT = re.compile(r"#.*")
_EMPTY_SECTION = re.compile(rf"^( *{SECTION}:) *\{{ *\}}", re.MULTILINE)


def splice(text: str, changes: Changes, file: str) -> str:
    """`text` is a valid lexicon with `\\n` line ends. New keys go at the end of the section."""
    expected = _plain_sections(text, file)
    entries = expected[SECTION] = {**(expected.get(SECTION) or {}), **changes}  # type: ignore[dict-item]
    for key in [key for key, written in changes.items() if written is None]:
        del entries[key]
    try:
        edited = _apply(text, changes)
        found = _plain_sections(edited, file)
        if {**found, SECTION: found.get(SECTION) or {}} == expected:
            return edited
    except (yaml.YAMLError, DataError):
        pass
    raise DataError(f"cannot edit this layout; write `{SECTION}:` with one entry a line below it", file)


def section_of(text: str) -> tuple[yaml.Node, yaml.Node] | None:
    """The key and the value of the section, with their places in the text."""
    top = yaml.compose(text, yaml.BaseLoader)
    pairs = top.value if isinstance(top, yaml.MappingNode) else []
    return next(((key, value) for key, value in pairs if key.value == SECTION), None)


def _plain_sections(text: str, file: str) -> dict[str, object]:
    return {name: _plain(value) for name, value in datafile.loads(text, file).items()}


def _plain(value: datafile.Value) -> object:
    if isinstance(value.content, dict):
        return {key: _plain(item) for key, item in value.content.items()}
    return value.content if isinstance(value.content, str) else [_plain(item) for item in value.content]


def _apply(text: str, changes: Changes) -> str:
    text = _EMPTY_SECTION.sub(r"\1", text)
    text += "\n" * (text[-1:] not in ("", "\n"))
    if not datafile.loads(text, "") and not re.search(r"^\W*version\b", text, re.MULTILINE):
        text += f"version: {datafile.FORMAT_VERSION}\n"
    found = section_of(text)
    if found is None:
        text += f"{SECTION}:\n"
        found = section_of(text)
    if found is None:
        raise DataError("no place for the section")
    name, section = found
    pairs = section.value if isinstance(section, yaml.MappingNode) else []
    patches = [
        patch for key, value in pairs if key.value in changes for patch in _change(text, key, value, changes)
    ]
    present = {key.value for key, _ in pairs}
    new = [f"{key}: {_flow(written)}" for key, written in changes.items() if written and key not in present]
    if new and pairs and getattr(section, "flow_style", False):
        end = _end(pairs[-1][1])
        patches.append((end, end, "".join(f", {entry}" for entry in new)))
    elif new:
        indent = pairs[0][0].start_mark.column if pairs else name.start_mark.column + 2
        end = _line_end(text, _end(pairs[-1][1] if pairs else name)) + 1
        patches.append((end, end, "".join(f"{' ' * indent}{entry}\n" for entry in new)))
    pieces, position = [], 0
    for start, end, replacement in sorted(patches, key=lambda patch: patch[:2]):
        pieces += [text[position:start], replacement]
        position = end
    return "".join(pieces) + text[position:]


def _change(text: str, key: yaml.Node, value: yaml.Node, changes: Changes) -> list[_Patch]:
    written, end = changes[key.value], _end(value)
    line_start = text.rfind("\n", 0, key.start_mark.index) + 1
    indent = " " * key.start_mark.column
    if written is None:
        end = _line_end(text, end)
        return [(line_start, end + 1, _comments(text[key.end_mark.index : end], indent))]
    if _is_block_list(value) and len(written) >= len(value.value):
        items = zip(value.value, written, strict=False)
        patches = [(item.start_mark.index, item.end_mark.index, new) for item, new in items]
        dash = text[text.rfind("\n", 0, end) + 1 : value.value[-1].start_mark.index]
        end = _line_end(text, end) + 1
        return [*patches, (end, end, "".join(f"{dash}{new}\n" for new in written[len(value.value) :]))]
    # The list shrinks to one line, so the comments that were inside it move above it.
    return [
        (line_start, line_start, _comments(text[key.end_mark.index : end], indent)),
        (key.end_mark.index, end, f": {_flow(written)}"),
    ]


def _comments(text: str, indent: str) -> str:
    return "".join(f"{indent}{comment}\n" for comment in _COMMENT.findall(text))


def _flow(written: Sequence[str]) -> str:
    return f"[{', '.join(written)}]"


def _is_block_list(node: yaml.Node) -> bool:
    return isinstance(node, yaml.SequenceNode) and not node.flow_style


def _end(node: yaml.Node) -> int:
    """A block list's own end mark lies past the comments that follow it."""
    return int((node.value[-1] if _is_block_list(node) else node).end_mark.index)


def _line_end(text: str, position: int) -> int:
    return text.index("\n", position - (text[position - 1] == "\n"))
