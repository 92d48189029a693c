"""Shows changed passages, as text or as a page of pictures."""

from collections.abc import Iterable, Iterator
from html import escape

from syntautom.linguist.diff.changes import ChangedRow, ChangeTally, Passage, rows
from syntautom.trees.drawing import page
from syntautom.trees.drawing.words import aligned, printable, text_of


def as_text(compared: Iterable[Passage]) -> Iterator[str]:
    tally = ChangeTally()
    for passage in tally.changes(compared):
        text = " ".join(text_of(each.segment) for each in passage.before)
        yield "\n".join([f"{_place(passage)}: {text}", *aligned(_changed_rows(passage)), "", ""])
    yield "".join(f"{line}\n" for line in tally.summary())


def as_html(compared: Iterable[Passage]) -> Iterator[str]:
    tally = ChangeTally()
    yield page.OPENING
    for passage in tally.changes(compared):
        score, marked = passage.score, passage.changed_words() or ()
        note = f" (links mended: {len(score.mended)}; broken: {len(score.broken)})" if score else ""
        yield f"<h2>{escape(_place(passage))}{note}</h2>\n"
        for label, sentences in (("before", passage.before), ("after", passage.after)):
            yield from (page.figure(each, label, marked) for each in sentences)
    yield "".join(f"<h2>{line}</h2>\n" for line in tally.summary()) + page.CLOSING


def _place(passage: Passage) -> str:
    return f"{printable(passage.source)}:{passage.before[0].segment.line}"


def _changed_rows(passage: Passage) -> Iterator[list[str]]:
    places = passage.changed_words()
    if places is None:
        for sign, sentences in (("-", passage.before), ("+", passage.after)):
            yield from (_cells(sign, row) for each in sentences for row in rows(each))
        return
    before, after, score = rows(passage.before[0]), rows(passage.after[0]), passage.score
    verdicts = dict.fromkeys(score.mended, "mended") | dict.fromkeys(score.broken, "broken") if score else {}
    for place in places:
        old, new = before[place], after[place]
        is_hidden = old._replace(columns=new.columns) == new  # the table would show no difference
        yield _cells("-", old, " ".join(old.columns.split()[::2]) * is_hidden)
        yield _cells("+", new, verdicts.get(place, " ".join(new.columns.split()[::2]) * is_hidden))


def _cells(sign: str, row: ChangedRow, verdict: str = "") -> list[str]:
    cells = (
        f"{sign} {row.id}",
        row.form,
        row.lemma,
        str(row.head),
        row.relation,
        f"/{'/'.join(row.attributes)}/",
    )
    return [
        *map(printable, cells),
        f"{row.ud_head}:{row.ud_relation}",
        " ".join(filter(None, (row.fault, verdict))),
    ]
