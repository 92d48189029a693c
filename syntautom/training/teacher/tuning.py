"""Runs the layers of an encoder with learned changes to its upper ones.

A change to a matrix is the product of two thin ones (LoRA: Hu and others, 2021). The matrix itself stays
fixed, so it can be multiplied in bytes, and needs no gradient: a pass takes about a third of the time.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

from syntautom.training.precision import multiplier

_RANK, _GAIN = 16, 2

Map = Callable[[Tensor], Tensor]


class Change(nn.Module):
    def __init__(self, inputs: int, outputs: int, rank: int) -> None:
        super().__init__()
        # A few inputs are always huge, and would leave the others no bits.
        self.centre, self.spread = nn.Buffer(torch.zeros(inputs)), nn.Buffer(torch.ones(inputs))
        self.down = nn.Parameter((torch.rand(rank, inputs) * 2 - 1) * inputs**-0.5, rank > 0)
        self.up = nn.Parameter(torch.zeros(outputs, rank), rank > 0)


def no_changes(layers: int, tuned: int, width: int, inner: int) -> nn.ModuleList:
    """For each layer, a change to each of its four matrices. The lower layers' have no rank."""
    shapes = ((width, 3 * width), (width, width), (width, inner), (inner, width))
    return nn.ModuleList(
        nn.ModuleList(Change(*shape, _RANK if layer >= layers - tuned else 0) for shape in shapes)
        for layer in range(layers)
    )


class Layer:
    """A layer of BERT's kind. It reads the pieces of several sentences as one run of rows."""

    def __init__(self, given: Any, changes: Sequence[Change], prepare: Callable[..., Map]) -> None:
        self._given, own = given, given.attention.self
        matrices = (own.query, own.key, own.value), (given.attention.output.dense,)
        self._inward, self._outward, self._widen, self._narrow = (
            prepare(torch.cat([each.weight for each in parts]), torch.cat([each.bias for each in parts]), own)
            for parts, own in zip(
                (*matrices, (given.intermediate.dense,), (given.output.dense,)), changes, strict=True
            )
        )

    def __call__(self, states: Tensor, filled: Tensor) -> Tensor:
        """`filled` has a row for each sentence, which is true as far as its pieces go."""
        given, flat = self._given, filled.flatten()
        padded = self._inward(states).index_select(0, flat.cumsum(0) - 1)
        parts = padded.view(*filled.shape, 3, given.attention.self.num_attention_heads, -1).transpose(1, 3)
        queries, keys, values = parts.unbind(2)
        attended = functional.scaled_dot_product_attention(queries, keys, values, filled[:, None, None])
        attended = attended.transpose(1, 2).reshape(len(flat), -1).index_select(0, flat.nonzero()[:, 0])
        states = given.attention.output.LayerNorm(self._outward(attended) + states)
        inner = given.intermediate.intermediate_act_fn(self._widen(states))
        return given.output.LayerNorm(self._narrow(inner) + states)


def run(layers: Sequence[Layer], sentences: Sequence[Tensor]) -> Iterator[Tensor]:
    """The states of all pieces, before the first layer and after each."""
    sizes = torch.tensor([len(own) for own in sentences])
    states, filled = torch.cat(list(sentences)).float(), torch.arange(int(sizes.max())) < sizes[:, None]
    yield states
    for layer in layers:
        yield (states := layer(states, filled))


def measuring(matrix: Tensor, bias: Tensor, change: Change) -> Map:
    """The exact map, which notes in `change` how its inputs lie."""

    def apply(rows: Tensor) -> Tensor:
        change.centre[:], change.spread[:] = rows.mean(0), rows.std(0, correction=0).clamp(min=1e-2).sqrt()
        return functional.linear(rows, matrix, bias)

    return apply


def settled(matrix: Tensor, bias: Tensor, change: Change) -> Map:
    """The map with its change added in once and for all."""
    multiply = multiplier((matrix + _GAIN * change.up.data @ change.down.data) * change.spread)
    bias = bias + matrix @ change.centre
    return lambda rows: multiply((rows - change.centre).div_(change.spread)).add_(bias)


def learning(matrix: Tensor, bias: Tensor, change: Change) -> Map:
    """The map that passes a gradient to its change."""
    forward, backward = multiplier(matrix * change.spread), multiplier(matrix.T)
    bias = bias + matrix @ change.centre

    class Fixed(torch.autograd.Function):
        @staticmethod
        def forward(context: object, rows: Tensor) -> Tensor:
            return forward(rows / change.spread).add_(bias)

        @staticmethod
        def backward(context: object, *gradients: Tensor) -> Tensor:
            return backward(gradients[0])

    def apply(rows: Tensor) -> Tensor:
        rows = rows - change.centre
        return Fixed.apply(rows).addmm_(rows @ change.down.T, change.up.T, alpha=_GAIN)

    return apply
