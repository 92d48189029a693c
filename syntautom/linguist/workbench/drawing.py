"""Changes a sentence's tree as a linguist draws it, with no parsing. The result is always one tree."""

from syntautom.linguist.workbench import marks
from syntautom.reading.conllu import DEPREL, DEPS, HEAD, ID, UPOS, ConlluSentence, Row


def copied(sentence: ConlluSentence) -> ConlluSentence:
    rows, ranges, nodes = (
        [row[:] for row in each] for each in (sentence.rows, sentence.ranges, sentence.empty_nodes)
    )
    return ConlluSentence(sentence.comments[:], rows, ranges, nodes, sentence.line)


def set_link(row: Row, head: int | str, relation: str) -> None:
    """The enhanced link that repeated the old one follows it."""
    if row[DEPS] != "_" and (row[HEAD], row[DEPREL]) != (str(head), relation):
        old = f"{row[HEAD]}:{row[DEPREL]}:"
        set_deps(row, [f"{head}:{relation}" if f"{item}:".startswith(old) else item for item in deps(row)])
    row[HEAD], row[DEPREL] = str(head), relation


def deps(row: Row) -> list[str]:
    return [item for item in row[DEPS].split("|") if item != "_"]


def set_deps(row: Row, items: list[str]) -> None:
    def order(item: str) -> tuple[list[tuple[int, str]], str]:
        return [(len(part), part) for part in item.partition(":")[0].split(".")], item

    row[DEPS] = "|".join(sorted(set(items), key=order)) or "_"


def connect_deps(sentence: ConlluSentence) -> ConlluSentence:
    """A word that an edit has cut off in the enhanced graph gets its basic link there too."""
    nodes = [*sentence.rows, *sentence.empty_nodes]
    root, reached = next(row[ID] for row in sentence.rows if row[HEAD] == "0"), {"0"}
    while any(map(deps, nodes)) and (rest := [row for row in nodes if row[ID] not in reached]):
        linked = [row[ID] for row in rest if any(item.partition(":")[0] in reached for item in deps(row))]
        if not linked:
            row = next((row for row in rest if row[HEAD] in reached), rest[0])
            set_deps(row, [*deps(row), f"{root}:dep" if row[HEAD] == "_" else f"{row[HEAD]}:{row[DEPREL]}"])
        reached.update(linked)
    return sentence


def draw_link(sentence: ConlluSentence, word: int, head: int, relation: str) -> None:
    """Words count from 1. A word that is hung under its own dependent gives that dependent its old place."""
    rows = sentence.rows
    row, below = rows[word - 1], head
    while below and int(rows[below - 1][HEAD]) != word:
        below = int(rows[below - 1][HEAD])
    if below:
        set_link(rows[below - 1], row[HEAD], row[DEPREL])
        unpin_link(rows[below - 1])
    relation = relation or row[DEPREL]
    set_link(row, head, "root" if not head else "dep" if relation == "root" else relation)
    if not head:
        make_root(sentence, word)


def make_root(sentence: ConlluSentence, root: int) -> None:
    """Hangs on it every other word that has no head."""
    set_link(sentence.rows[root - 1], 0, "root")
    for word, row in enumerate(sentence.rows, 1):
        if row[HEAD] == "0" and word != root:
            set_link(row, root, "punct" if row[UPOS] == "PUNCT" else "parataxis")
            unpin_link(row)


def unpin_link(row: Row) -> None:
    marks.set_mark(row, marks.PINNED, "")
    marks.set_mark(row, marks.PINNED_TABLE, "")
