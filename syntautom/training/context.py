"""Trains the context network, with a checkpoint after every pass."""

import hashlib
import random
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial, reduce
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from syntautom.training.batches import FeatureIndex, Rows, Substitutes, batches, shown_in_a_pass
from syntautom.training.checkpoints import Checkpoint
from syntautom.training.course import Course
from syntautom.training.export import network_sections, network_state
from syntautom.training.losses import stack_loss
from syntautom.training.network import Network
from syntautom.training.optimizers import Muon, RowAdaGrad
from syntautom.training.precision import workers
from syntautom.training.shrinking import shrunk
from syntautom.training.work import Progress, Report, digest
from syntautom.treebank.gold import TrainingSet
from syntautom.weights.layout import shape_of
from syntautom.weights.store import Sections

_RATE, _OWN_RATE, _DECAY = 3e-3, 0.05, 0.03
_MATRIX_RATE, _MATRIX_DECAY = 0.022, 0.015
_OWN_DECAY = 0.35  # in a pass; without it, rare words learn their sentences by heart
_STEPS_BETWEEN_DECAYS = 20
_STACKS_A_STEP = 4
_SAMPLE_STACKS = 100
_MOST_WARM_STEPS = 100
_FIRST_SQUARES, _TUNED_SQUARES = 1e-9, 1e-8


def train_network(
    sources: Sequence[TrainingSet],
    start: Sections | None,
    course: Course,
    saved: Path,
    report: Report,
    keeps: float = 0,
) -> dict[str, bytes]:
    """The sections of a network that is new, or is tuned or shrunk from the one in `start`.

    `keeps` is that one's share in the result. A mean of the two forgets less, and learns less by heart.
    """
    pool = workers(course.threads)
    torch.manual_seed(course.seed)
    vocabulary = FeatureIndex([tree for source in sources for tree in source.trees], start, course.vectors)
    network = _network(vocabulary, start, course)
    shown = [
        [vocabulary.rows(tree) for tree in source.trees if source.invented or not tree.held_out]
        for source in sources
    ]
    shares, mentor = [source.share for source in sources], None
    if course.shrinks:
        chance = random.Random(course.seed)
        sample = batches(shown_in_a_pass(shown, shares, chance), vocabulary, chance)[:_SAMPLE_STACKS]
        mentor, network = network.requires_grad_(False), shrunk(network, course.shape, sample)
    learner = _Learner(network, mentor, _TUNED_SQUARES if start else _FIRST_SQUARES)
    run = digest(course._replace(threads=1, vectors=None), shares, _contents(shown, network))
    checkpoint = Checkpoint(saved, run, network, list(learner.rates))
    substitutes = Substitutes(rows for own in shown for rows in own)
    with pool as threads:
        for number in range(checkpoint.resume(), course.passes):
            chance = random.Random(course.seed * 1000 + number)
            stacks = batches(shown_in_a_pass(shown, shares, chance), vocabulary, chance)
            draws = np.random.default_rng(chance.getrandbits(64))
            for stack in stacks:
                substitutes.mix_into(stack, draws)
            progress = Progress(
                f"network: pass {number + 1} of {course.passes}", "links", _words(stacks), report
            )
            for step, first in enumerate(range(0, len(stacks), _STACKS_A_STEP)):
                some = stacks[first : first + _STACKS_A_STEP]
                pace = _pace(course, number * len(stacks) + first, len(stacks))
                progress.add(_words(some), learner.step(some, pace, chance, threads))
                if course.fading and (step + 1) % _STEPS_BETWEEN_DECAYS == 0:
                    share = _STEPS_BETWEEN_DECAYS * _STACKS_A_STEP / len(stacks)
                    network.own.weight.data *= 1 - _OWN_DECAY * share * pace
            checkpoint.save(number + 1)
            progress.report()
    arrays = {name: value.numpy() for name, value in network.state_dict().items()}
    arrays["own.weight"] = arrays["own.weight"] + vocabulary.vectors @ arrays["borrowed"]
    for name, earlier in network_state(start).items() if start and keeps else ():
        arrays[name] *= 1 - keeps
        arrays[name][: len(earlier)] += keeps * earlier
    return network_sections(arrays, network.shape, vocabulary.own_names, vocabulary.class_names)


class _Learner:
    def __init__(self, network: Network, mentor: Network | None, first_squares: float) -> None:
        """Matrices learn several times as much from a sentence with Muon as with Adam."""
        self._network, self._mentor = network, mentor
        self._dense = [weight for weight in network.parameters() if weight is not network.own.weight]
        matrices = [own for own in (*network.layers.parameters(), network.output.weight) if own.dim() == 2]
        rest = [weight for weight in self._dense if not any(weight is matrix for matrix in matrices)]
        self.rates: dict[torch.optim.Optimizer, float] = {
            Muon(matrices, _MATRIX_DECAY): _MATRIX_RATE,
            torch.optim.AdamW(rest, 0, (0.9, 0.98), weight_decay=_DECAY, fused=True): _RATE,
            RowAdaGrad(network.own.weight, first_squares): _OWN_RATE,
        }

    def step(
        self, stacks: list[Rows], pace: float, chance: random.Random, threads: ThreadPoolExecutor
    ) -> int:
        """Returns how many links came out right. Gradients are summed in one order, whatever the threads."""
        weights, seeds = list(self._network.parameters()), [chance.getrandbits(63) for _ in stacks]
        gradients, right = zip(*threads.map(partial(self._gradients, weights), stacks, seeds), strict=True)
        for weight, own in zip(weights, zip(*gradients, strict=True), strict=True):
            weight.grad = reduce(torch.add, own)
        torch.nn.utils.clip_grad_norm_(self._dense, 1.0)
        for optimizer, rate in self.rates.items():
            optimizer.param_groups[0]["lr"] = rate * pace
        list(threads.map(lambda optimizer: optimizer.step(), self.rates))
        return sum(right)

    def _gradients(self, weights: Sequence[Tensor], stack: Rows, seed: int) -> tuple[Sequence[Tensor], int]:
        scores = self._network(stack, torch.Generator().manual_seed(seed))
        loss, right = stack_loss(stack, scores, self._mentor and self._mentor(stack))
        return torch.autograd.grad(loss / 2000, weights), right


def _network(vocabulary: FeatureIndex, start: Sections | None, course: Course) -> Network:
    network = Network(vocabulary, shape_of(start) if start else course.shape)
    if start:
        state = network.state_dict()
        for name, learned in network_state(start).items():
            state[name].zero_()[: len(learned)] = torch.tensor(learned)  # a new feature starts as nothing
    return network


def _pace(course: Course, done: int, in_a_pass: int) -> float:
    """It rises, holds, and falls to nothing. `done` and `in_a_pass` count stacks."""
    total = course.passes * in_a_pass
    warm = min(_MOST_WARM_STEPS * _STACKS_A_STEP, total / 10)
    return course.pace * min(1, (done + _STACKS_A_STEP) / warm, (1 - done / total) / 0.7)


def _words(stacks: list[Rows]) -> int:
    return sum(stack.shape[0] * stack.shape[1] for stack in stacks)


def _contents(shown: list[list[Rows]], network: Network) -> str:
    """Stands for the sentences and the network that a run starts from."""
    contents = hashlib.sha256(network.vocabulary.own.tobytes() + network.vocabulary.classes.tobytes())
    contents.update(network.vocabulary.vectors.tobytes())
    contents.update(network.output.weight.detach().numpy().tobytes())
    for sentences in shown:
        for rows in sentences:
            contents.update(rows.tobytes())
    return contents.hexdigest()
