"""Draws a tree in text: a line for each word, with the arcs in the margin."""

from syntautom.trees.drawing.words import TOP, Shown, aligned, from_the_top, shown_words
from syntautom.trees.parsed import Parsed

_TOP_LABEL = "*Top* "


def tree_lines(parsed: Parsed) -> list[str]:
    words = shown_words(parsed)
    heads = [word.head for word in words]
    margins = _margins(heads)
    for place, word in enumerate(words):
        if word.head == TOP and word.is_split:
            margins[place] = margins[place].replace("─", "═")
    digits = len(str(len(words)))
    rows = aligned(
        (str(number).rjust(digits), word.form, word.relation, word.lemma, word.attributes, _note(word))
        for number, word in enumerate(words, 1)
    )
    return [f"{margin}▶ {row}" for margin, row in zip(margins, rows, strict=True)]


def _note(word: Shown) -> str:
    return word.slip and f"! slip of {word.slip}"


def _margins(heads: list[int]) -> list[str]:
    """Each head has one upright line that joins it to all its dependents."""
    spans = {head: (head, head) for head in heads if head != TOP}
    for word, head in enumerate(heads):
        if head != TOP:
            spans[head] = min(spans[head][0], word), max(spans[head][1], word)
    levels: dict[int, int] = {}
    taken = [0] * len(heads)
    for head in reversed(from_the_top(heads)):
        if head in spans:
            first, last = spans[head]
            levels[head] = max(taken[first : last + 1]) + 1
            taken[first : last + 1] = [levels[head]] * (last + 1 - first)
    width = 2 * max(taken, default=0) + 1
    columns = {head: width - 2 * level for head, level in levels.items()}
    grid = [list(("─" * (width - columns.get(head, 0))).rjust(width)) for head in heads]
    for head, (first, last) in spans.items():
        for row in range(first, last + 1):
            shapes = "┬┼┴" if row == head else "┌├└" if heads[row] == head else "│││"
            grid[row][columns[head]] = shapes[(row > first) + (row == last)]
    blank = " " * len(_TOP_LABEL)
    return [
        (_TOP_LABEL if head == TOP else blank) + "".join(row) for head, row in zip(heads, grid, strict=True)
    ]
