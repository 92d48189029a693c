"""The teacher's own layers: a biaffine parser and tagger over the encoder's vectors."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from syntautom.base import tagset
from syntautom.errors import DataError
from syntautom.morphology.spelled import class_features, spell
from syntautom.training.course import EncoderChoice
from syntautom.training.precision import has_half_floats
from syntautom.training.teacher.tensors import read_tensors, tensor_file
from syntautom.training.teacher.tuning import no_changes

_VERSION = 2
_WIDTH, _CLUES, _LINK, _LABEL, _TAG = 384, 96, 256, 128, 192
_REACH = 16  # farther heads are all alike
_CATEGORIES = [len(values) for values in tagset.CATEGORIES]


class Reading(NamedTuple):
    """What the teacher makes of a stack of sentences of one length."""

    heads: Tensor  # scores by sentence, word and head; a word's own place is the root
    tags: tuple[Tensor, ...]
    as_dependent: Tensor
    as_head: Tensor


class Teacher(nn.Module):
    def __init__(
        self,
        encoder: EncoderChoice,
        clues: Sequence[str],
        layers: int,
        width: int,
        tuning: Sequence[int] = (),
    ) -> None:
        """`tuning` holds the sizes of a tuned encoder."""
        super().__init__()
        self.tuning, self.changes = tuning, no_changes(*tuning) if tuning else nn.ModuleList()
        self.encoder, self.clue_numbers = encoder, {name: number for number, name in enumerate(clues)}
        self.mean, self.spread = nn.Buffer(torch.zeros(layers, width)), nn.Buffer(torch.ones(layers, width))
        self.shares = nn.Parameter(torch.zeros(layers, 1))
        self.clues = nn.EmbeddingBag(len(clues), _CLUES, mode="sum")
        nn.init.normal_(self.clues.weight, std=0.05)
        self.inward = nn.Linear(width + _CLUES, _WIDTH)
        self.sweeps = nn.ModuleList(nn.LSTM(_WIDTH, _WIDTH // 2, bidirectional=True) for _ in range(2))
        self.outward = nn.Linear(_WIDTH, 2 * _LINK + 2 * _LABEL + _TAG)
        self.link = nn.Linear(_LINK, _LINK + 2 * _REACH + 1)
        self.label = nn.Linear(3 * _LABEL, len(tagset.RELATIONS))
        self.tags = nn.Linear(_TAG, sum(_CATEGORIES))

    def forward(
        self,
        sentences: Sequence[Sequence[str]],
        encoded: Sequence[Tensor],
        chance: torch.Generator | None = None,
    ) -> Reading:
        """Without `chance` nothing is dropped out. A stack has its own, so that threads change no result."""

        def drop(states: Tensor, share: float, shape: Sequence[int] = ()) -> Tensor:
            if chance is None:
                return states
            kept = torch.rand(tuple(shape or states.shape[1:]), generator=chance) >= share
            return states * (kept / (1 - share)).to(states.dtype)

        vectors = torch.stack(list(encoded), 1)
        shares = (4 * self.shares).softmax(0) / self.spread
        vectors = ((vectors - self.mean) * shares).sum(-2)
        # Now and then a word's whole vector is lost, so that its neighbours and the dictionary count too.
        vectors = drop(vectors, 0.1, (*vectors.shape[:2], 1))
        with torch.autocast("cpu", enabled=has_half_floats()):
            states = self.inward(drop(torch.cat((vectors, self._clue_vectors(sentences)), -1), 0.3))
            for sweep in self.sweeps:
                states = states / 2 + 2 * sweep(drop(states, 0.2))[0]
            outputs = self.outward(drop(states, 0.2))
        outputs = drop(functional.gelu(outputs.float()), 0.15).transpose(0, 1)
        link, head_link, label, head_label, tags = outputs.split([_LINK, _LINK, _LABEL, _LABEL, _TAG], -1)
        link, reach = self.link(link).split([_LINK, 2 * _REACH + 1], -1)
        places = torch.arange(len(states))
        offsets = (places - places[:, None]).clamp(-_REACH, _REACH).expand(len(sentences), -1, -1)
        heads = link @ head_link.mT / 6 * (offsets != 0) + reach.gather(2, offsets + _REACH)
        return Reading(heads, self.tags(tags).split(_CATEGORIES, -1), label, head_label)

    def relations(self, reading: Reading, heads: Tensor) -> Tensor:
        """The scores of each word's relations to the head at the given place."""
        own, other = reading.as_dependent, reading.as_head.gather(1, heads[..., None].expand(-1, -1, _LABEL))
        other = other * (heads != torch.arange(heads.shape[1]))[..., None]
        return self.label(torch.cat((own, other, own * other), -1))

    def _clue_vectors(self, sentences: Sequence[Sequence[str]]) -> Tensor:
        bags = [
            [self.clue_numbers[name] for name in _clues(form) if name in self.clue_numbers]
            for forms in zip(*sentences, strict=True)
            for form in forms
        ]
        sizes = torch.tensor([len(bag) for bag in bags])
        numbers = torch.tensor([number for bag in bags for number in bag], dtype=torch.long)
        return 2 * self.clues(numbers, sizes.cumsum(0) - sizes).view(-1, len(sentences), _CLUES)


def clue_names(forms: Iterable[str]) -> list[str]:
    return sorted({name for form in forms for name in _clues(form)})


@lru_cache(1 << 17)
def _clues(form: str) -> list[str]:
    """What the dictionary knows of a word, and its ending."""
    return sorted({*class_features(spell(form)), "-" + form[-2:].lower()})


def teacher_file(teacher: Teacher) -> bytes:
    note = {"version": _VERSION, "encoder": teacher.encoder.name, "revision": teacher.encoder.revision}
    note |= {"tuning": teacher.tuning, "clues": list(teacher.clue_numbers)}
    return tensor_file(teacher.state_dict(), note)


def load_teacher(path: Path) -> Teacher:
    tensors, note = read_tensors(path)
    if note.get("version", _VERSION) not in (1, _VERSION):
        raise DataError(f"format version {note['version']} is unknown; this release reads 1 and 2", str(path))
    try:
        tuning = note.get("tuning", ())
        encoder = EncoderChoice(
            str(note["encoder"]), str(note.get("revision", "main")), tuning[1] if tuning else 0
        )
        layers, width = tensors["mean"].shape
        teacher = Teacher(encoder, list(note["clues"]), layers, width, tuning)
        teacher.load_state_dict(tensors)
    except (LookupError, TypeError, ValueError, RuntimeError):
        raise DataError("expected a teacher that `syntautom teacher` wrote", str(path)) from None
    teacher.eval()
    return teacher
