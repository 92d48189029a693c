"""Saves a network and its optimizers after each pass, so that the same command resumes from there."""

from collections.abc import Sequence
from pathlib import Path
from zipfile import BadZipFile

import numpy as np
import torch

from syntautom.base.output import open_output
from syntautom.errors import DataError


class Checkpoint:
    def __init__(
        self, path: Path, run: str, network: torch.nn.Module, optimizers: Sequence[torch.optim.Optimizer]
    ) -> None:
        """`run` stands for all that the run starts from. The checkpoint of another run is ignored."""
        self._path, self._run, self._network, self._optimizers = path, run, network, optimizers

    def save(self, passes: int) -> None:
        moments = {
            f"moment {number} {weight} {kind}": value
            for number, optimizer in enumerate(self._optimizers)
            for weight, state in optimizer.state_dict()["state"].items()
            for kind, value in state.items()
        }
        arrays = {name: value.numpy() for name, value in (self._network.state_dict() | moments).items()}
        with open_output(self._path) as stream:
            np.savez(stream, allow_pickle=False, run=self._run, passes=passes, **arrays)

    def resume(self) -> int:
        """Returns the passes that are done."""
        if not self._path.exists():
            return 0
        try:
            with np.load(self._path, allow_pickle=False) as saved:
                arrays = dict(saved)
            run, passes = str(arrays.pop("run")), int(arrays.pop("passes"))
        except (ValueError, KeyError, EOFError, BadZipFile):
            raise DataError("the checkpoint is corrupt; delete it to start afresh", str(self._path)) from None
        if run != self._run:
            return 0
        tensors = {name: torch.tensor(array) for name, array in arrays.items()}
        states = [optimizer.state_dict() for optimizer in self._optimizers]
        for name in [name for name in tensors if name.startswith("moment ")]:
            _, number, weight, kind = name.split()
            states[int(number)]["state"].setdefault(int(weight), {})[kind] = tensors.pop(name)
        for optimizer, state in zip(self._optimizers, states, strict=True):
            optimizer.load_state_dict(state)
        self._network.load_state_dict(tensors)
        return passes
