"""Opens a file or standard input, unpacks it, and yields its text as it arrives."""

import re
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import chain
from pathlib import Path

from syntautom.errors import InputError
from syntautom.reading.compression import SIGNATURES, unpack
from syntautom.reading.decoding import check_encoding, decode

READ_SIZE = 1 << 16
_SIGNATURE_SIZE = 10
_MOST_LAYERS = 3
_SAVE_AS_TEXT = "save it as plain text"
_UNPACK = "unpack it first"
_BINARIES = (
    (rb"%PDF-", "a PDF file", _SAVE_AS_TEXT),
    (rb"PK\x03\x04.*word/", "a DOCX file", _SAVE_AS_TEXT),
    (rb"PK\x03\x04.*xl/", "an XLSX file", _SAVE_AS_TEXT),
    (rb"PK\x03\x04.*opendocument", "an OpenDocument file", _SAVE_AS_TEXT),
    (rb"PK\x03\x04.*epub\+zip", "an EPUB file", _SAVE_AS_TEXT),
    (rb"PK\x03\x04|PK\x05\x06", "a ZIP archive or a DOCX file", "unpack it, or save it as plain text"),
    (rb"\xd0\xcf\x11\xe0", "an old Microsoft Office file (DOC or XLS)", _SAVE_AS_TEXT),
    (rb"\{\\rtf", "an RTF file", _SAVE_AS_TEXT),
    (rb"AT&TFORM", "a DjVu file", _SAVE_AS_TEXT),
    (rb"\x89PNG", "a PNG image", "recognise its text first"),
    (rb"\xff\xd8\xff", "a JPEG image", "recognise its text first"),
    (rb"GIF8[79]a", "a GIF image", "recognise its text first"),
    (rb"7z\xbc\xaf", "a 7z archive", _UNPACK),
    (rb"Rar!\x1a", "a RAR archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard file", _UNPACK),
    (rb".{257}ustar(\x00|  \x00)", "a tar archive", _UNPACK),
    (rb"SQLite format 3\x00", "an SQLite database", "export its text first"),
    (rb"PAR1\x15", "a Parquet file", "export its text first"),
)


def source_name(path: str | Path) -> str:
    """What messages call the input."""
    return "<stdin>" if path == "-" else str(path)


def read_chunks(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """The text of a file, or of standard input for "-", with its line ends as they are."""
    source = source_name(path)
    return text_chunks(_read(path, source), source, encoding)


def text_chunks(data: Iterator[bytes], source: str, encoding: str | None) -> Iterator[str]:
    if encoding is not None:
        encoding = check_encoding(encoding)
    head, data = _peek(data)
    for _ in range(_MOST_LAYERS):
        for name, signature in SIGNATURES.items():
            if signature.match(head):
                head, data = _peek(unpack(data, name, source))
                break
    for pattern, what, advice in _BINARIES:
        if re.match(pattern, head, re.DOTALL):
            raise InputError(f"this is {what}, not text; {advice}", source)
    yield from decode(data, encoding, source)


def _read(path: str | Path, source: str) -> Iterator[bytes]:
    if path == "-" and sys.stdin is None:
        raise InputError("standard input is closed", source)
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as stream:
            # A raw read returns what a pipe holds without waiting for the rest. It also takes no lock,
            # which Python would abort on at exit if a thread were still waiting here.
            read = stream.raw.read if hasattr(stream, "raw") else getattr(stream, "read1", stream.read)
            while data := read(2 * READ_SIZE):
                yield data
    except (OSError, ValueError) as error:
        raise InputError(getattr(error, "strerror", None) or str(error), source) from None


def _peek(data: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """Enough of the beginning to tell the format, and the whole stream. A first short line is not held."""
    head = b""
    for piece in data:
        head += piece
        if len(head) >= _SIGNATURE_SIZE or (head.endswith((b"\n", b"\r")) and b"\0" not in head):
            break
    return head, chain([head], data)
