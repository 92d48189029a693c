"""The context network as PyTorch trains it. `weights/context.pyx` runs the same sums in integers."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from syntautom.base import tagset
from syntautom.training import batches
from syntautom.training.precision import has_half_floats
from syntautom.weights import layout

_DROPOUT, _SMALL_DROPOUT = 0.07, 0.03  # a small network has less to spare
_OWN_DROPOUT = (0.35, 0.16, 0.16, 0.1, 0.2, 0.2)  # in the order of `own_features`


class _Layer(nn.Module):
    """A bidirectional LSTM that takes in as much as it forgets: one gate fewer, and as accurate."""

    def __init__(self, width: int, hidden: int) -> None:
        super().__init__()
        self.hidden = hidden

        def each_way(*shape: int) -> nn.ParameterList:
            drawn = (torch.rand(2, 3 * hidden, *shape) * 2 - 1) * hidden**-0.5
            return nn.ParameterList(nn.Parameter(own.clone()) for own in drawn)

        self.inward, self.carried, self.bias = each_way(width), each_way(hidden), each_way()

    def forward(self, states: Tensor) -> Tensor:
        weights = []
        for parts in zip(self.inward, self.carried, self.bias, strict=True):
            # PyTorch's fast kernel wants an input gate, which is the forget gate turned over, and two biases.
            weights += [torch.cat((-own[: self.hidden], own)).to(states.dtype) for own in parts]
            weights.append(torch.zeros_like(weights[-1]))
        start = states.new_zeros(2, states.shape[1], self.hidden)
        return torch.lstm(states, (start, start), weights, True, 1, 0.0, self.training, True, False)[0]


class Scores(NamedTuple):
    """What a network makes of a stack of sentences. All are logits."""

    heads: Tensor
    tags: tuple[Tensor, ...]  # for each category
    relations: Callable[[Tensor], Tensor]  # takes the place of each word's head


class Network(nn.Module):
    def __init__(self, vocabulary: batches.FeatureIndex, shape: layout.Shape) -> None:
        super().__init__()
        self.vocabulary, self.shape = vocabulary, shape
        self._dropout = _SMALL_DROPOUT if shape.hidden < layout.Shape().hidden else _DROPOUT
        self.own = nn.Embedding(len(vocabulary.own_names) + 1, shape.embedding, sparse=True)
        self.classes = nn.Embedding(len(vocabulary.class_names) + 1, shape.embedding)
        # What a word's vector from elsewhere adds to its own. The weight file holds only the sum.
        self.borrowed = nn.Parameter(torch.zeros(vocabulary.vectors.shape[1], shape.embedding))
        nn.init.normal_(self.own.weight, std=0.02)
        nn.init.normal_(self.classes.weight, std=0.08)
        widths = [shape.embedding] + [2 * shape.hidden] * (shape.layers - 1)
        self.layers = nn.ModuleList(_Layer(width, shape.hidden) for width in widths)
        self.output = nn.Linear(2 * shape.hidden, sum(shape.outputs))
        self.label_distance = nn.Parameter(torch.zeros(layout.DISTANCES, shape.label))
        self.label = nn.Linear(shape.label, len(tagset.RELATIONS))

    def forward(self, stack: batches.Rows, chance: torch.Generator | None = None) -> Scores:
        """Without `chance` nothing is dropped out. A stack has its own, so that threads change no result."""
        *_, (_, states) = self.read(stack, chance)
        with torch.autocast("cpu", enabled=has_half_floats()):
            outputs = self.output(self._drop(states, chance).transpose(0, 1).contiguous())
        link, head_link, label, head_label, reach, head_reach, tags = outputs.float().split(
            self.shape.outputs, -1
        )
        distances = _distances(stack.shape[1]).expand(len(stack), -1, -1)
        scores = link @ head_link.mT * (distances != 0) + reach.gather(2, distances)

        def relations(heads: Tensor) -> Tensor:
            above = head_label.gather(1, heads[..., None].expand(-1, -1, self.shape.label))
            far = functional.embedding(distances.gather(2, heads[..., None])[..., 0], self.label_distance)
            return self.label((label + above + far).relu())

        sizes = [len(values) for values in tagset.CATEGORIES]
        categories = tags[..., : sum(sizes)].split(sizes, -1)
        return Scores(scores + head_reach.gather(2, distances.mT).mT, categories, relations)

    def read(
        self, stack: batches.Rows, chance: torch.Generator | None = None
    ) -> Iterator[tuple[Tensor, Tensor]]:
        """For each layer, its own states and their sum with those below, by word and sentence."""
        states = self._embed(stack[:, :, batches.FORM].T, chance)
        states = states.bfloat16() if has_half_floats() else states
        for number, layer in enumerate(self.layers):
            own = layer(self._drop(states, chance) if number else states)
            states = states + own if number else own
            states = functional.hardtanh(states, -2, 2) if number > 1 else states  # as far as a byte goes
            yield own, states

    def _embed(self, forms: batches.Rows, chance: torch.Generator | None) -> Tensor:
        distinct, places = np.unique(forms, return_inverse=True)
        own = torch.from_numpy(self.vocabulary.own[distinct])
        kept = own != 0
        if chance:
            kept &= torch.rand(own.shape, generator=chance) >= torch.tensor(_OWN_DROPOUT)
        classes = self.vocabulary.classes[distinct]
        given = _sum_rows(torch.from_numpy(self.vocabulary.vectors), own[kept], kept.sum(1))
        vectors = _sum_rows(self.own.weight, own[kept], kept.sum(1), sparse=True) + given @ self.borrowed
        vectors = vectors + _sum_rows(
            self.classes.weight,
            torch.from_numpy(classes[classes != 0]),
            torch.from_numpy((classes != 0).sum(1)),
        )
        return self._drop(
            functional.embedding(torch.from_numpy(places.reshape(forms.shape)), vectors.tanh()), chance
        )

    def _drop(self, states: Tensor, chance: torch.Generator | None) -> Tensor:
        """One mask for a whole sentence, which is far cheaper to draw than one for each word."""
        if chance is None:
            return states
        kept = torch.rand(states.shape[1:], generator=chance) >= self._dropout
        return states * (kept / (1 - self._dropout)).to(states.dtype)


def _sum_rows(table: Tensor, rows: Tensor, counts: Tensor, sparse: bool = False) -> Tensor:
    starts = counts.cumsum(0) - counts
    return functional.embedding_bag(rows.long(), table, starts, mode="sum", sparse=sparse)


@cache
def _distances(length: int) -> Tensor:
    classes = torch.tensor([layout.distance_class(offset) for offset in range(1 - length, length)])
    places = torch.arange(length)
    return classes[places[None, :] - places[:, None] + length - 1]
