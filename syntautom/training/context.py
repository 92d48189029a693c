"""Trains the context network, with a checkpoint after every pass."""

import hashlib
import json
import random
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from zipfile import BadZipFile

import numpy as np
import torch

from syntautom.errors import DataError
from syntautom.training.batches import FeatureIndex, Rows, Substitutes, batches
from syntautom.training.export import network_sections, network_state
from syntautom.training.network import Network
from syntautom.treebank.gold import TrainingSet
from syntautom.weights.store import Sections

_RATE, _OWN_RATE, _DECAY = 3e-3, 0.05, 0.03
_MATRIX_RATE, _MATRIX_DECAY = 0.022, 0.015
_OWN_DECAY = 0.35  # in a pass; without it, rare words learn their sentences by heart
_STEPS_BETWEEN_DECAYS = 20
_STACKS_A_STEP = 3
_WARM_STEPS = 100
_TUNING_PACE, _TUNED_SQUARES = 0.15, 1e-8


def train_network(
    sources: Sequence[TrainingSet],
    start: Sections | None,
    passes: int,
    seed: int,
    checkpoint: Path,
    report: Callable[[str], None],
) -> dict[str, bytes]:
    """The sections of a network that is new, or tuned from the one in `start`."""
    torch.manual_seed(seed)
    torch.set_num_threads(1)  # sums then come in one order, so a seed gives one result
    torch.set_flush_denormal(True)
    vocabulary = FeatureIndex([tree for source in sources for tree in source.trees], start)
    network = Network(vocabulary)
    if start:
        network.load_state_dict({name: torch.tensor(value) for name, value in network_state(start).items()})
    dense = [weight for name, weight in network.named_parameters() if not name.startswith("own")]
    optimizers = _optimizers(network, dense)
    squares = torch.full((len(network.own.weight),), _TUNED_SQUARES if start else 1e-9)
    shown = [[vocabulary.rows(tree) for tree in source.trees if not tree.held_out] for source in sources]
    run = json.dumps([passes, seed, [source.share for source in sources], _digest(shown, network)])

    substitutes = Substitutes(rows for own in shown for rows in own)

    def state() -> dict[str, torch.Tensor]:
        moments = {
            f"{name}.{kind}": value
            for name, weight in network.named_parameters()
            for optimizer, _ in optimizers
            for kind, value in optimizer.state.get(weight, {}).items()
        }
        return {**network.state_dict(), **moments, "squares": squares}

    for weight in dense:
        weight.grad = torch.zeros_like(weight)
    for optimizer, _ in optimizers:
        optimizer.step()  # creates the moments that a checkpoint fills
    for number in range(_resume(checkpoint, run, state()), passes):
        began, chance = time.monotonic(), random.Random(seed * 1000 + number)
        torch.manual_seed(seed * 1000 + number)
        sentences = [
            rows
            for source, own in zip(sources, shown, strict=True)
            for rows in own * int(source.share) + chance.sample(own, int(source.share % 1 * len(own)))
        ]
        stacks, draws = batches(sentences, vocabulary, chance), np.random.default_rng(chance.getrandbits(64))
        words = right = 0
        for step, first in enumerate(range(0, len(stacks), _STACKS_A_STEP)):
            done = (number + first / len(stacks)) / passes
            pace = min(1, (1 - done) / 0.7, 1 if number or start else (step + 1) / _WARM_STEPS)
            pace *= _TUNING_PACE if start else 1
            network.zero_grad()
            for stack in stacks[first : first + _STACKS_A_STEP]:
                substitutes.mix_into(stack, draws)
                loss, hits = network(stack)
                (loss / 2000).backward()
                words, right = words + stack.shape[0] * stack.shape[1], right + hits
            torch.nn.utils.clip_grad_norm_(dense, 1.0)
            for optimizer, rate in optimizers:
                optimizer.param_groups[0]["lr"] = rate * pace
                optimizer.step()
            _step_rows(network.own.weight, squares, _OWN_RATE * pace)
            if not start and (step + 1) % _STEPS_BETWEEN_DECAYS == 0:
                share = _STEPS_BETWEEN_DECAYS * _STACKS_A_STEP / len(stacks)
                network.own.weight.data *= 1 - _OWN_DECAY * share * pace
        _save(checkpoint, run, number + 1, state())
        report(f"network: pass {number + 1} of {passes}, {100 * right / max(words, 1):.1f}% of links right, "
               f"{words / (time.monotonic() - began):,.0f} words a second")  # fmt: skip
    arrays = {name: value.numpy() for name, value in network.state_dict().items()}
    return network_sections(arrays, vocabulary.own_names, vocabulary.class_names)


def _optimizers(
    network: Network, dense: list[torch.nn.Parameter]
) -> list[tuple[torch.optim.Optimizer, float]]:
    """Each with its rate. Matrices learn several times as much from a sentence with Muon as with Adam."""
    matrices = [own for own in (*network.layers.parameters(), network.output.weight) if own.dim() == 2]
    rest = [weight for weight in dense if not any(weight is matrix for matrix in matrices)]
    return [
        (torch.optim.Muon(matrices, 0, weight_decay=_MATRIX_DECAY, momentum=0.9), _MATRIX_RATE),
        (torch.optim.AdamW(rest, 0, (0.9, 0.98), weight_decay=_DECAY, fused=True), _RATE),
    ]


def _step_rows(table: torch.Tensor, squares: torch.Tensor, rate: float) -> None:
    """AdaGrad with one rate for each row, touching only the rows that were used."""
    assert table.grad is not None
    gradient = table.grad.coalesce()
    rows, values = gradient.indices()[0], gradient.values()
    squares[rows] += values.square().mean(1)
    table.data.index_add_(0, rows, values / squares[rows, None].sqrt(), alpha=-rate)


def _digest(shown: list[list[Rows]], network: Network) -> str:
    """Stands for all that a run starts from."""
    digest = hashlib.sha256(network.vocabulary.own.tobytes() + network.vocabulary.classes.tobytes())
    digest.update(network.output.weight.detach().numpy().tobytes())
    for sentences in shown:
        for rows in sentences:
            digest.update(rows.tobytes())
    return digest.hexdigest()


def _save(path: Path, run: str, passes: int, state: dict[str, torch.Tensor]) -> None:
    partial = path.with_suffix(".partial")
    with partial.open("wb") as stream:
        arrays = {name: value.numpy() for name, value in state.items()}
        np.savez(stream, allow_pickle=False, run=run, passes=passes, **arrays)
    partial.replace(path)


def _resume(path: Path, run: str, state: dict[str, torch.Tensor]) -> int:
    """Loads a checkpoint of this very run, and returns the passes that it has done."""
    if not path.exists():
        return 0
    try:
        with np.load(path, allow_pickle=False) as saved:
            if str(saved["run"]) != run:
                return 0
            for name, value in state.items():
                value.copy_(torch.from_numpy(saved[name]))
            return int(saved["passes"])
    except (ValueError, KeyError, EOFError, BadZipFile):
        raise DataError("the checkpoint is corrupt; delete it to start afresh", str(path)) from None
