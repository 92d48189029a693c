"""The table's tree, drawn for a terminal."""

from syntautom.analysis.parsed import Parsed
from syntautom.drawing.terminal import tree_lines
from syntautom.drawing.words import rank_note


def render(parsed: Parsed) -> str:
    if not parsed.chosen:
        return ""
    note = [f"# {rank_note(parsed)}"] if parsed.rank else []
    return "\n".join([*note, *tree_lines(parsed)]) + "\n\n"
