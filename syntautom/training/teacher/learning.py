"""Trains the teacher from treebanks. Encoded sentences and each pass are saved, so a run can be resumed."""

import random
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from syntautom.base.output import open_output
from syntautom.errors import InputError
from syntautom.training.batches import shown_in_a_pass, stacked
from syntautom.training.checkpoints import Checkpoint
from syntautom.training.course import TeacherCourse
from syntautom.training.teacher.encoder import LONGEST_SENTENCE, Encoder
from syntautom.training.teacher.network import Teacher, clue_names, teacher_file
from syntautom.training.teacher.tensors import read_tensors, tensor_file
from syntautom.training.work import Report, digest
from syntautom.treebank.gold import UNKNOWN, GoldTree, TrainingSet

Example = tuple[GoldTree, Tensor]

_SHARD_SENTENCES = 200
_STACK_WORDS, _STACKS_A_STEP = 420, 2
_RATE, _DECAY, _AVERAGING = 3e-3, 0.05, 0.01
_TAG_SHARES = (0.6, 0.6, 0.3, 0.2, 0.2, 0.2)


def train_teacher(sources: Sequence[TrainingSet], course: TeacherCourse, work: Path, report: Report) -> bytes:
    """The teacher's file."""
    encoder, passes, seed = course
    examples = encoded_examples(sources, encoder, work, report)
    everything = [example for own in examples for example in own]
    if not everything:
        raise InputError(f"expected a sentence of 1 to {LONGEST_SENTENCE} tokens in the treebanks")
    torch.manual_seed(seed)
    torch.set_flush_denormal(True)
    teacher, average = (_untrained(encoder, everything) for _ in range(2))
    optimizer = torch.optim.AdamW(teacher.parameters(), 0, (0.9, 0.95), weight_decay=_DECAY, fused=True)
    run = digest(course, sources)
    checkpoint = Checkpoint(work / "checkpoint", run, torch.nn.ModuleList([teacher, average]), [optimizer])
    for number in range(checkpoint.resume(), passes):
        began, chance = time.monotonic(), random.Random(seed * 1000 + number)
        torch.manual_seed(seed * 1000 + number)
        shown = shown_in_a_pass(examples, [source.share for source in sources], chance)
        stacks = stacked(shown, lambda example: len(example[1]), _STACK_WORDS, chance)
        right = 0
        for first in range(0, len(stacks), _STACKS_A_STEP):
            done = number + (first + 1) / len(stacks)
            optimizer.param_groups[0]["lr"] = _RATE * min(done, 1, (1 - done / passes) / 0.8)
            optimizer.zero_grad()
            right += sum(_learn(teacher, stack) for stack in stacks[first : first + _STACKS_A_STEP])
            torch.nn.utils.clip_grad_norm_(teacher.parameters(), 3.0)
            optimizer.step()
            for mean, weight in zip(average.parameters(), teacher.parameters(), strict=True):
                mean.data.lerp_(weight.data, max(_AVERAGING, 10 / (10 + done * len(stacks))))
        checkpoint.save(number + 1)
        words = sum(len(vectors) for _, vectors in shown)
        report(f"teacher: pass {number + 1} of {passes}, {100 * right / max(words, 1):.1f}% of heads right, "
               f"{words / (time.monotonic() - began):,.0f} words a second")  # fmt: skip
    return teacher_file(average)


def encoded_examples(
    sources: Sequence[TrainingSet], name: str, work: Path, report: Report
) -> list[list[Example]]:
    encoder = cache(lambda: Encoder(name))  # a resumed run may not need it
    usable = [[tree for tree in each.trees if len(tree.forms) <= LONGEST_SENTENCE] for each in sources]
    examples: list[list[Example]] = [[] for _ in sources]
    for trees, own in zip(usable, examples, strict=True):
        for start in range(0, len(trees), _SHARD_SENTENCES):
            shard = trees[start : start + _SHARD_SENTENCES]
            sentences = [tree.forms for tree in shard]
            path = work / f"encoded-{digest(name, sentences)}"
            if not path.exists():
                with open_output(path) as stream:
                    stream.write(tensor_file({"vectors": torch.cat(encoder().encode(sentences))}, {}))
            own += zip(shard, read_tensors(path)[0]["vectors"].split(list(map(len, sentences))), strict=True)
            report(f"teacher: encoded {sum(map(len, examples)):,} of {sum(map(len, usable)):,} sentences")
    return examples


def _untrained(encoder: str, examples: list[Example]) -> Teacher:
    sample = torch.cat([vectors for _, vectors in examples[:: len(examples) // 1000 + 1]]).float()
    clues = clue_names({form for tree, _ in examples for form in tree.forms})
    teacher = Teacher(encoder, clues, *sample.shape[1:])
    teacher.mean[:], teacher.spread[:] = sample.mean(0), sample.std(0, correction=0).clamp(min=1e-3)
    return teacher


def _learn(teacher: Teacher, stack: list[Example]) -> int:
    """Adds the stack's gradient, and returns how many of its heads came out right."""
    trees = [tree for tree, _ in stack]
    reading = teacher([tree.forms for tree in trees], [vectors for _, vectors in stack])
    heads, tags = torch.tensor([tree.heads for tree in trees]), torch.tensor([tree.tags for tree in trees])
    heads = torch.where(heads == 0, torch.arange(heads.shape[1]), heads - 1)
    relations = torch.tensor([tree.relations for tree in trees])
    loss = _loss(reading.heads, heads) + _loss(teacher.relations(reading, heads), relations)
    for share, scores, gold in zip(_TAG_SHARES, reading.tags, tags.unbind(-1), strict=True):
        loss = loss + share * _loss(scores, gold)
    (loss / (_STACK_WORDS * _STACKS_A_STEP)).backward()
    return int((reading.heads.argmax(-1) == heads).sum())


def _loss(scores: Tensor, gold: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), gold.flatten(), ignore_index=UNKNOWN, reduction="sum", label_smoothing=0.02
    )
