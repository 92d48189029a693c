"""Replaces a file in one step, so that a failure leaves the old one as it was."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from syntautom.errors import InputError


def replace_file(path: Path, content: bytes) -> None:
    target = Path(os.path.realpath(path))  # a symbolic link stays one
    draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        if path.exists() and not path.is_file():  # a device or a pipe must not be replaced
            path.write_bytes(content)
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError("the file is read-only", str(path))
        with draft.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise InputError(error.strerror or str(error), str(path)) from None
    finally:
        with suppress(OSError):
            draft.unlink()
