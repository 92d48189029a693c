"""The file in which each change is kept until it is saved. docs/workbench.md has its format."""

import json
import os
from pathlib import Path
from typing import Any

from syntautom.base.output import open_output
from syntautom.errors import InputError

Record = dict[str, Any]

_HEADER = {"format": "syntautom workbench journal", "version": 1}


class Journal:
    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self) -> list[Record]:
        """A last line that was cut off was never reported as kept, so it is left out."""
        try:
            lines = self.path.read_bytes().split(b"\n")[:-1]
        except FileNotFoundError:
            return []
        except OSError as error:
            raise InputError(error.strerror or str(error), str(self.path)) from None
        records = [self._record(line, number) for number, line in enumerate(lines, 1)]
        if records[:1] != [_HEADER]:
            raise InputError("expected a journal of the workbench, in format version 1", str(self.path), 1)
        return records[1:]

    def append(self, record: Record) -> None:
        if not self.path.exists():
            return self.rewrite([record])
        try:
            with self.path.open("rb+") as stream:
                stream.seek(-1, os.SEEK_END)
                if stream.read() != b"\n":
                    stream.seek(0)
                    stream.seek(stream.truncate(stream.read().rfind(b"\n") + 1))
                stream.write(_line(record))
                stream.flush()
                os.fsync(stream.fileno())
        except OSError as error:
            raise InputError(f"cannot write: {error.strerror or error}", str(self.path)) from None

    def rewrite(self, records: list[Record]) -> None:
        if not records:
            return self.path.unlink(missing_ok=True)
        with open_output(self.path) as stream:
            stream.writelines(map(_line, [_HEADER, *records]))

    def _record(self, line: bytes, number: int) -> Record:
        try:
            match record := json.loads(line):
                case {"format": str()} if number == 1:
                    return dict(record)
                case {"saved": str(), "sha256": str()}:
                    return dict(record)
                case {"old": list(old), "new": dict(new)} if all(
                    type(s) is str for s in (*old, *new.values())
                ):
                    return dict(record)
        except (ValueError, RecursionError):
            pass
        raise InputError("this line of the journal is damaged; mend or delete it", str(self.path), number)


def _line(record: Record) -> bytes:
    return json.dumps(record, ensure_ascii=False).encode(errors="replace") + b"\n"
