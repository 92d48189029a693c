"""Files of named tensors with a JSON note, in the safetensors format, which holds no code."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from safetensors import SafetensorError, safe_open
from safetensors.torch import save
from torch import Tensor

from syntautom.errors import DataError

_NOTE = "syntautom"


def tensor_file(tensors: Mapping[str, Tensor], note: Mapping[str, object]) -> bytes:
    packed = {name: tensor.detach().contiguous() for name, tensor in tensors.items()}
    return bytes(save(packed, {_NOTE: json.dumps(note, sort_keys=True)}))


def read_tensors(path: Path) -> tuple[dict[str, Tensor], dict[str, Any]]:
    """The tensors are mapped, not read, so they may outgrow the memory."""
    if not path.is_file():
        raise DataError("No such file", str(path))
    try:
        with safe_open(path, "pt") as file:
            return {name: file.get_tensor(name) for name in file.keys()}, dict(  # noqa: SIM118
                json.loads(file.metadata()[_NOTE])
            )
    except (SafetensorError, OSError, ValueError, LookupError, TypeError):
        raise DataError("the file is corrupt, or was not written by syntautom", str(path)) from None
