"""The context network as PyTorch trains it. `weights/context.pyx` runs the same sums in integers."""

from functools import cache

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from syntautom.base import tagset
from syntautom.training import batches
from syntautom.training.precision import has_half_floats
from syntautom.treebank.gold import UNKNOWN
from syntautom.weights import layout

_DROPOUT = 0.07
_OWN_DROPOUT = (0.35, 0.16, 0.16, 0.1, 0.2, 0.2)  # in the order of `own_features`
_TAG_SHARE = 0.5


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


class Network(nn.Module):
    def __init__(self, vocabulary: batches.FeatureIndex, shape: layout.Shape) -> None:
        super().__init__()
        self.vocabulary, self.shape = vocabulary, shape
        self.own = nn.Embedding(len(vocabulary.own_names) + 1, shape.embedding, sparse=True)
        self.classes = nn.Embedding(len(vocabulary.class_names) + 1, shape.embedding)
        nn.init.normal_(self.own.weight, std=0.02)
        nn.init.normal_(self.classes.weight, std=0.08)
        widths = [shape.embedding] + [2 * shape.hidden] * (shape.layers - 1)
        self.layers = nn.ModuleList(_Layer(width, shape.hidden) for width in widths)
        self.output = nn.Linear(2 * shape.hidden, sum(shape.outputs))
        self.label_distance = nn.Parameter(torch.zeros(layout.DISTANCES, shape.label))
        self.label = nn.Linear(shape.label, len(tagset.RELATIONS))

    def forward(self, stack: batches.Rows, chance: torch.Generator) -> tuple[Tensor, int]:
        """The summed loss of a stack of sentences, and how many links came out right.

        Each stack draws from a generator of its own, so that threads cannot change the result.
        """
        gold = torch.from_numpy(stack).long()
        states = self._embed(stack[:, :, batches.FORM].T, chance)
        with torch.autocast("cpu", enabled=has_half_floats()):
            states = states.bfloat16() if has_half_floats() else states
            for number, layer in enumerate(self.layers):
                states = states + layer(_drop(states, chance)) if number else layer(states)
                states = functional.hardtanh(states, -2, 2) if number > 1 else states  # as far as a byte goes
            outputs = self.output(_drop(states, chance).transpose(0, 1).contiguous())
        link, head_link, label, head_label, reach, head_reach, tags = outputs.float().split(
            self.shape.outputs, -1
        )

        count, length = gold.shape[:2]
        distances = _distances(length).expand(count, -1, -1)
        scores = link @ head_link.mT * (distances != 0) + reach.gather(2, distances)
        scores = scores + head_reach.gather(2, distances.mT).mT
        heads = _places(gold[..., batches.HEAD])
        label = label + head_label.gather(1, heads[..., None].expand(-1, -1, self.shape.label))
        label = label + functional.embedding(
            distances.gather(2, heads[..., None])[..., 0], self.label_distance
        )
        relations = self.label(label.relu())

        loss = _shared_loss(
            scores, heads, _places(gold[..., batches.OTHER_HEAD]), gold[..., batches.HEAD_DOUBT]
        )
        columns = (batches.RELATION, batches.OTHER_RELATION, batches.RELATION_DOUBT)
        loss = loss + _shared_loss(relations, *(gold[..., column] for column in columns))
        start = 0
        for column, values in enumerate(tagset.CATEGORIES, batches.TAGS):
            loss = loss + _TAG_SHARE * _loss(tags[..., start : start + len(values)], gold[..., column])
            start += len(values)
        right = (scores.argmax(-1) == heads) & (relations.argmax(-1) == gold[..., batches.RELATION])
        return loss, int(right.sum())

    def _embed(self, forms: batches.Rows, chance: torch.Generator) -> Tensor:
        distinct, places = np.unique(forms, return_inverse=True)
        own = torch.from_numpy(self.vocabulary.own[distinct])
        kept = (own != 0) & (torch.rand(own.shape, generator=chance) >= torch.tensor(_OWN_DROPOUT))
        classes = self.vocabulary.classes[distinct]
        vectors = _sum_rows(self.own, own[kept], kept.sum(1))
        vectors = vectors + _sum_rows(
            self.classes, torch.from_numpy(classes[classes != 0]), torch.from_numpy((classes != 0).sum(1))
        )
        return _drop(
            functional.embedding(torch.from_numpy(places.reshape(forms.shape)), vectors.tanh()), chance
        )


def _drop(states: Tensor, chance: torch.Generator) -> Tensor:
    """One mask for a whole sentence, which is far cheaper to draw than one for each word."""
    kept = torch.rand(states.shape[1:], generator=chance) >= _DROPOUT
    return states * (kept / (1 - _DROPOUT)).to(states.dtype)


def _places(heads: Tensor) -> Tensor:
    return torch.where(heads == 0, torch.arange(heads.shape[1]), heads - 1)


def _shared_loss(scores: Tensor, first: Tensor, second: Tensor, doubt: Tensor) -> Tensor:
    """Against a target that gives `doubt` per cent to the teacher's second choice."""
    chosen = scores.log_softmax(-1).gather(2, torch.stack((first, second), -1))
    return -torch.lerp(chosen[..., 0], chosen[..., 1], doubt / 100).sum()


def _sum_rows(table: nn.Embedding, rows: Tensor, counts: Tensor) -> Tensor:
    starts = counts.cumsum(0) - counts
    return functional.embedding_bag(rows.long(), table.weight, starts, mode="sum", sparse=table.sparse)


def _loss(scores: Tensor, gold: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), gold.flatten(), ignore_index=UNKNOWN, reduction="sum"
    )


@cache
def _distances(length: int) -> Tensor:
    classes = torch.tensor([layout.distance_class(offset) for offset in range(1 - length, length)])
    places = torch.arange(length)
    return classes[places[None, :] - places[:, None] + length - 1]
