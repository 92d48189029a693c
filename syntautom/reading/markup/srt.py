"""The text of SubRip subtitles. A sentence may run on from one cue to the next."""

import html
import re
from collections.abc import Iterable, Iterator

from pysubs2 import SSAFile

from syntautom.errors import InputError
from syntautom.reading.lines import LINE_END
from syntautom.reading.markup.passage import Passage, whole_text

_LONGEST_PAUSE = 5000  # in milliseconds, inside a sentence
_NEW_SPEAKER = re.compile(r"\s*\n\s*(?=[-–—])")
_INNER_BREAK = re.compile(r"\s*\n\s*")
_GOES_ON = re.compile(r"[\w,:–—-]$").search


def passages(chunks: Iterable[str], source: str, _: str) -> Iterator[list[Passage]]:
    lines = LINE_END.split(whole_text(chunks, source))
    cues = SSAFile.from_string("\n".join(lines), "srt")
    if not cues and any(map(str.strip, lines)):
        raise InputError("expected subtitles, with times such as 00:00:01,000 --> 00:00:02,500", source, 1)
    starts = (number + 1 for number, text in enumerate(lines, 1) if "-->" in text)
    found: list[tuple[list[str], int]] = []
    last_end = 0
    for cue in cues:
        line = next(starts, len(lines))
        for place, speech in enumerate(_NEW_SPEAKER.split(html.unescape(cue.plaintext).strip())):
            text = _INNER_BREAK.sub(" ", speech)
            if not text:
                continue
            is_next = bool(found) and not place and cue.start - last_end <= _LONGEST_PAUSE
            if is_next and text[0] not in "-–—" and _GOES_ON(found[-1][0][-1][-1]):
                found[-1][0].append(text)
            else:
                found.append(([text], line))
        last_end = cue.end
    # The segmenter judges each line end, as it does in plain text.
    yield [Passage("\n".join(texts), line) for texts, line in found]
