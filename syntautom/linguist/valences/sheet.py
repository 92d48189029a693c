"""Valences as a spreadsheet: CSV the way Russian Excel opens and saves it."""

import csv
import io
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from syntautom.base.spreadsheet import render_csv
from syntautom.errors import DataError
from syntautom.linguist.valences import headwords
from syntautom.linguist.valences.editor import Editor
from syntautom.linguist.valences.groups import apart, cell_of
from syntautom.reading.files import read_chunks
from syntautom.valence.listfile import Headword, fold
from syntautom.valence.lists import ANY, USER_SOURCE, Valences, corpus_counts
from syntautom.valence.slots import Frame, parse_frame

_COLUMNS = {
    "lemma": ("lemma", "лемма", "слово"),
    "word_class": ("class", "word class", "класс", "часть речи"),
    "combinations": ("combinations", "сочетания", "валентности"),
    "slot": ("slot", "слот"),
    "prepositions": ("prepositions", "предлоги"),
    "source": ("source", "источник"),
}
_COLUMN_OF = {title: column for column, titles in _COLUMNS.items() for title in titles}


class SheetRow(NamedTuple):
    line: int
    lemma: str = ""
    word_class: str = ""
    combinations: str = ""
    slot: str = ""
    source: str = ""
    prepositions: str | None = None  # None where the sheet has no such column


def export(words: Iterable[Headword], valences: Valences) -> bytes:
    counts, rows = corpus_counts(), [["lemma", "class", "combinations", "source", "corpus", "prepositions"]]
    for word in words:
        groups = " ".join(cell_of(word, valences))
        if word[0].startswith(f"{ANY} "):
            rows.append([*word, "", USER_SOURCE, "", groups])
            continue
        entry = headwords.entry_of(word, valences)
        combinations = ", ".join(entry.frame.written())
        rows.append([*word, combinations, entry.source, counts.get(word, ""), groups])
    return render_csv(rows)


def import_sheet(path: Path, editor: Editor, encoding: str | None = None) -> int:
    """Applies the rows that differ from what is in force, and returns how many rows there were."""
    rows = read_rows(path, encoding)
    given: dict[Headword, tuple[Frame, int]] = {}
    # Slots go last, so that they add to a word's combinations whatever the order of the rows.
    for row, adding in [(row, False) for row in rows] + [(row, True) for row in rows if row.slot]:
        try:
            if row.lemma.startswith(f"{ANY} ") and (
                row.combinations or apart([row.slot] * bool(row.slot))[0]
            ):
                raise DataError(f"a row with `{ANY}` can give only prepositions")
            word = editor.headword(row.lemma, row.word_class.lower())
            if row.prepositions is not None and not adding:
                editor.groups.set(word, row.prepositions.replace(";", ","))
            if adding:
                editor.add(word, [row.slot])
            elif row.combinations:
                frame = parse_frame([row.combinations.replace(";", ",").replace("\n", ",")])
                earlier, line = given.setdefault(word, (frame, row.line))
                if earlier != frame:
                    raise DataError(f"{word[0]!r} has other combinations on line {line}")
                is_new_pin = row.source == USER_SOURCE and word[1] not in editor.valences.user_classes(
                    word[0]
                )
                if frame != editor.frame(word) or is_new_pin:
                    editor.set(word, frame)
        except DataError as error:
            raise DataError(error.cause, error.file or str(path), error.line or row.line) from None
    return len(rows)


def read_rows(path: Path, encoding: str | None = None) -> list[SheetRow]:
    """The rows below the header. Titles above it, empty rows and other columns are passed over."""
    text = "".join(read_chunks(path, encoding))
    for delimiter in ";,\t|":
        records = _records(text, delimiter, str(path))
        for line, cells in records:
            titles = [_COLUMN_OF.get(fold(cell)) for cell in cells]
            if "lemma" in titles and {"combinations", "slot", "prepositions"} & set(titles):
                if repeated := [title for title in titles if title and titles.count(title) > 1]:
                    raise DataError(f"the column {repeated[0]!r} is repeated", str(path), line)
                return list(_rows(records, titles, str(path)))
    raise DataError("expected a header with the columns `lemma` and `combinations` or `slot`", str(path))


def _records(text: str, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            yield line, [cell.strip().removeprefix("'") for cell in cells]
            line = reader.line_num + 1
    except csv.Error as error:
        raise DataError(f"not valid CSV: {error}", file, line) from None


def _rows(
    records: Iterable[tuple[int, list[str]]], titles: list[str | None], file: str
) -> Iterator[SheetRow]:
    for line, cells in records:
        row = SheetRow(line, **{title: cell for title, cell in zip(titles, cells, strict=False) if title})
        if not any(cells) or _COLUMN_OF.get(fold(row.combinations or row.slot)):  # a header pasted again
            continue
        if any(cells[len(titles) :]):
            raise DataError(
                "more cells than the header has; quote a cell that holds the separator", file, line
            )
        needs_none = "combinations" not in titles or row.lemma.startswith(f"{ANY} ")
        if row.combinations or row.slot or needs_none and row.prepositions is not None:
            yield row
        elif "combinations" in titles and "slot" not in titles:  # an emptied slot is a suggestion turned down
            raise DataError(f"expected combinations for {row.lemma[:100]!r}, or `none`", file, line)
