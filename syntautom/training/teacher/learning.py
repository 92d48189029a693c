"""Trains the teacher from treebanks. Encoded sentences and each pass are saved, so a run can be resumed."""

import random
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from copy import deepcopy
from functools import cache, partial, reduce
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

from syntautom.base.output import open_output
from syntautom.errors import InputError
from syntautom.training.batches import shown_in_a_pass, stacked
from syntautom.training.checkpoints import Checkpoint
from syntautom.training.course import EncoderChoice, TeacherCourse
from syntautom.training.precision import workers
from syntautom.training.teacher.encoder import LONGEST_SENTENCE, Encoder, Pieces, TunedEncoder
from syntautom.training.teacher.network import Teacher, clue_names, teacher_file
from syntautom.training.teacher.tensors import read_tensors, tensor_file
from syntautom.training.teacher.tuning import no_changes
from syntautom.training.work import Progress, Report, digest
from syntautom.treebank.gold import UNKNOWN, GoldTree, TrainingSet

_SHARD_SENTENCES, _SAMPLE_SENTENCES = 200, 120
_STACKS_A_STEP = 2
# A tuned encoder has time for few passes, so it takes more steps in each.
_STACK_WORDS, _TUNED_STACK_WORDS = 420, 170
_RATE, _TUNED_RATE, _ENCODER_RATE = 3e-3, 1.5e-3, 7e-4
_DECAY, _AVERAGING = 0.05, 0.01
_TAG_SHARES = (0.6, 0.6, 0.3, 0.2, 0.2, 0.2)


class _Example(NamedTuple):
    tree: GoldTree
    states: Tensor  # as far as the encoder is frozen: the vectors of words, or the states of pieces
    pieces: Pieces  # only for a tuned encoder


class _Start(NamedTuple):
    teacher: Teacher
    examples: list[list[_Example]]  # by source
    vectors: Callable[[list[_Example]], list[Tensor]]


def train_teacher(
    sources: Sequence[TrainingSet], course: TeacherCourse, work: Path, threads: int, report: Report
) -> bytes:
    """The teacher's file."""
    usable = [[tree for tree in each.trees if len(tree.forms) <= LONGEST_SENTENCE] for each in sources]
    if not any(usable):
        raise InputError(f"expected a sentence of 1 to {LONGEST_SENTENCE} tokens in the treebanks")
    with workers(threads) as pool:
        torch.manual_seed(course.seed)
        start = (_tuned if course.encoder.tuned else _frozen)(usable, course.encoder, work, pool, report)
        learner = _Learner(start, pool)
        saved = torch.nn.ModuleList([start.teacher, learner.average])
        checkpoint = Checkpoint(work / "checkpoint", digest(course, sources), saved, [learner.optimizer])
        words = _TUNED_STACK_WORDS if course.encoder.tuned else _STACK_WORDS
        for number in range(checkpoint.resume(), course.passes):
            chance = random.Random(course.seed * 1000 + number)
            shown = shown_in_a_pass(start.examples, [source.share for source in sources], chance)
            stacks = stacked(shown, _length, words, chance)
            title = f"teacher: pass {number + 1} of {course.passes}"
            progress = Progress(title, "heads", sum(map(_length, shown)), report)
            for first in range(0, len(stacks), _STACKS_A_STEP):
                some, done = stacks[first : first + _STACKS_A_STEP], number + (first + 1) / len(stacks)
                pace = min(done / min(course.passes / 16, 1), 1, (1 - done / course.passes) / 0.8)
                right = learner.step(some, words, pace, chance)
                learner.follow(max(_AVERAGING, 10 / (10 + done * len(stacks))))
                progress.add(sum(_length(example) for stack in some for example in stack), right)
            checkpoint.save(number + 1)
            progress.report()
    return teacher_file(learner.average)


def _length(example: _Example) -> int:
    return len(example.tree.forms)


def _frozen(
    sources: list[list[GoldTree]], choice: EncoderChoice, work: Path, pool: Executor, report: Report
) -> _Start:
    encoder = cache(lambda: Encoder(choice))  # a resumed run may not need it
    encoded = _kept(sources, lambda sentences: encoder().encode(sentences, pool), choice, work, report)
    examples = [[_Example(tree, states, []) for tree, states in own] for own in encoded]
    vectors = [example.states for own in examples for example in own]
    teacher = _untrained(choice, sources, torch.cat(vectors[:: len(vectors) // 1000 + 1]).float())
    return _Start(teacher, examples, lambda stack: [example.states for example in stack])


def _tuned(
    sources: list[list[GoldTree]], choice: EncoderChoice, work: Path, pool: Executor, report: Report
) -> _Start:
    encoder, sentences = TunedEncoder(choice), [tree.forms for own in sources for tree in own]
    changes, sample = no_changes(*encoder.sizes), sentences[:: len(sentences) // _SAMPLE_SENTENCES + 1]
    teacher = _untrained(choice, sources, encoder.measure(changes, sample))
    teacher.tuning, teacher.changes = encoder.sizes, changes
    encoder.take(changes, learns=True)
    encoded = _kept(sources, partial(encoder.lower, threads=pool), [choice, sample], work, report)
    examples = [
        [_Example(tree, states, encoder.pieces(tree.forms)) for tree, states in own] for own in encoded
    ]
    return _Start(
        teacher,
        examples,
        lambda stack: encoder.upper([own.states for own in stack], [own.pieces for own in stack]),
    )


def _kept(
    sources: list[list[GoldTree]],
    encode: Callable[[list[list[str]]], list[Tensor]],
    encoder: object,
    work: Path,
    report: Report,
) -> list[list[tuple[GoldTree, Tensor]]]:
    encoded: list[list[tuple[GoldTree, Tensor]]] = [[] for _ in sources]
    for trees, own in zip(sources, encoded, strict=True):
        for start in range(0, len(trees), _SHARD_SENTENCES):
            shard = trees[start : start + _SHARD_SENTENCES]
            sentences = [tree.forms for tree in shard]
            path = work / f"encoded-{digest(encoder, sentences)}"
            if not path.exists():
                with open_output(path) as stream:
                    stream.write(tensor_file({str(n): own for n, own in enumerate(encode(sentences))}, {}))
            tensors = read_tensors(path)[0]
            own += [(tree, tensors[str(number)]) for number, tree in enumerate(shard)]
            report(f"teacher: encoded {sum(map(len, encoded)):,} of {sum(map(len, sources)):,} sentences")
    return encoded


def _untrained(encoder: EncoderChoice, sources: list[list[GoldTree]], sample: Tensor) -> Teacher:
    clues = clue_names({form for own in sources for tree in own for form in tree.forms})
    teacher = Teacher(encoder, clues, sample.shape[1], sample.shape[2])
    teacher.mean[:], teacher.spread[:] = sample.mean(0), sample.std(0, correction=0).clamp(min=1e-3)
    return teacher


class _Learner:
    def __init__(self, start: _Start, pool: Executor) -> None:
        self._teacher, self._vectors, self._pool = start.teacher, start.vectors, pool
        self.average = deepcopy(start.teacher)
        changes = [weight for weight in start.teacher.changes.parameters() if weight.requires_grad]
        own = [weight for name, weight in start.teacher.named_parameters() if not name.startswith("changes.")]
        groups = [{"params": own, "rate": _TUNED_RATE if changes else _RATE}]
        groups += [{"params": changes, "rate": _ENCODER_RATE}] if changes else []
        self._weights = own + changes
        self.optimizer = torch.optim.AdamW(groups, 0, (0.9, 0.97), weight_decay=_DECAY, fused=True)

    def step(self, stacks: list[list[_Example]], words: int, pace: float, chance: random.Random) -> int:
        """Returns how many heads came out right. Gradients are summed in one order, whatever the threads."""
        seeds = [chance.getrandbits(63) for _ in stacks]
        gradients, right = zip(*self._pool.map(self._gradients, stacks, seeds), strict=True)
        for weight, own in zip(self._weights, zip(*gradients, strict=True), strict=True):
            weight.grad = reduce(torch.add, own) / (words * _STACKS_A_STEP)
        torch.nn.utils.clip_grad_norm_(self._weights, 3.0)
        for group in self.optimizer.param_groups:
            group["lr"] = group["rate"] * pace
        self.optimizer.step()
        return sum(right)

    def follow(self, share: float) -> None:
        for mean, weight in zip(self.average.parameters(), self._teacher.parameters(), strict=True):
            mean.data.lerp_(weight.data, share)

    def _gradients(self, stack: list[_Example], seed: int) -> tuple[Sequence[Tensor], int]:
        trees, chance = [example.tree for example in stack], torch.Generator().manual_seed(seed)
        reading = self._teacher([tree.forms for tree in trees], self._vectors(stack), chance)
        heads, tags = (
            torch.tensor([tree.heads for tree in trees]),
            torch.tensor([tree.tags for tree in trees]),
        )
        heads = torch.where(heads == 0, torch.arange(heads.shape[1]), heads - 1)
        relations = torch.tensor([tree.relations for tree in trees])
        loss = _loss(reading.heads, heads) + _loss(self._teacher.relations(reading, heads), relations)
        for share, scores, gold in zip(_TAG_SHARES, reading.tags, tags.unbind(-1), strict=True):
            loss = loss + share * _loss(scores, gold)
        return torch.autograd.grad(loss, self._weights), int((reading.heads.argmax(-1) == heads).sum())


def _loss(scores: Tensor, gold: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), gold.flatten(), ignore_index=UNKNOWN, reduction="sum", label_smoothing=0.02
    )
