"""The table's tree, drawn for a terminal."""

from syntautom.trees.drawing.terminal import tree_lines
from syntautom.trees.drawing.words import rank_note
from syntautom.trees.parsed import Parsed


def render(parsed: Parsed) -> str:
    if not parsed.chosen:
        return ""
    note = [f"# {rank_note(parsed)}"] if parsed.rank else []
    return "\n".join([*note, *tree_lines(parsed)]) + "\n\n"
