"""Cuts a smaller network out of a trained one. It then learns much faster than from nothing."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import torch
from torch import Tensor

from syntautom.training.batches import Rows
from syntautom.training.network import Network
from syntautom.weights.layout import Shape

_RIDGE = 1e-5


class _Spread(NamedTuple):
    """How some units vary on real text."""

    mean: Tensor
    covariance: Tensor

    def part(self, units: Tensor) -> "_Spread":
        return _Spread(self.mean[units], self.covariance[units][:, units])

    def refit(self, weights: Tensor, kept: Tensor) -> tuple[Tensor, Tensor]:
        """The weights on the kept units that come nearest to these on all, and what to add to the bias."""
        fitted = weights.double() @ self.covariance[:, kept] @ self.part(kept).covariance.inverse()
        return fitted.float(), (weights.double() @ self.mean - fitted @ self.mean[kept]).float()

    def losses(self, weights: Tensor, kept: Tensor) -> Tensor:
        """For each kept unit, the share of the output's variance that would be lost with it."""
        whole = (weights.double() @ self.covariance * weights).sum()
        return (
            self.refit(weights, kept)[0].square().sum(0) / self.part(kept).covariance.inverse().diag() / whole
        )


def shrunk(large: Network, shape: Shape, sample: Sequence[Rows]) -> Network:
    """It keeps the first layers and outputs, and the units that the others can least stand in for."""
    state = _first_outputs(large.requires_grad_(False), shape)
    read = [list(large.read(stack))[: shape.layers] for stack in sample]
    own, summed = (
        [_spread([each[layer][kind] for each in read]) for layer in range(shape.layers)] for kind in (0, 1)
    )

    def both_ways(layer: int, name: str) -> list[Tensor]:
        return [state[f"layers.{layer}.{name}.{way}"] for way in (0, 1)]

    above = [torch.cat(both_ways(layer, "inward")) for layer in range(1, shape.layers)] + [
        state["output.weight"]
    ]
    carried = [torch.block_diag(*both_ways(layer, "carried")) for layer in range(shape.layers)]
    hidden = large.shape.hidden
    kept = _kept_units(
        [*zip(summed, above, strict=True), *zip(own, carried, strict=True)], hidden, shape.hidden
    )
    for layer in range(shape.layers):
        for way, units in enumerate(kept.view(2, -1) % hidden):
            inward, carry, bias = (f"layers.{layer}.{name}.{way}" for name in ("inward", "carried", "bias"))
            gates = torch.cat([units + gate * hidden for gate in range(3)])
            spread = own[layer].part(torch.arange(hidden) + way * hidden)
            state[carry], shift = spread.refit(state[carry][gates], units)
            state[inward], state[bias] = state[inward][gates], state[bias][gates] + shift
            if layer:
                state[inward], shift = summed[layer - 1].refit(state[inward], kept)
                state[bias] += shift
    state["output.weight"], shift = summed[-1].refit(state["output.weight"], kept)
    state["output.bias"] += shift
    small = Network(large.vocabulary, shape)
    small.load_state_dict({name: state[name] for name in small.state_dict()})
    return small


def _first_outputs(large: Network, shape: Shape) -> dict[str, Tensor]:
    state, starts = dict(large.state_dict()), accumulate(large.shape.outputs[:-1], initial=0)
    rows = torch.cat([start + torch.arange(size) for start, size in zip(starts, shape.outputs, strict=True)])
    state |= {name: state[name][rows] for name in ("output.weight", "output.bias")}
    return state | {name: state[name][:, : shape.label] for name in ("label_distance", "label.weight")}


def _spread(states: list[Tensor]) -> _Spread:
    words = torch.cat([each.flatten(0, 1) for each in states]).double()
    return _Spread(words.mean(0), words.T.cov(correction=0) + _RIDGE * torch.eye(words.shape[1]))


def _kept_units(readers: list[tuple[_Spread, Tensor]], hidden: int, wanted: int) -> Tensor:
    """The layers add to one another, so a unit goes from all of them at once."""
    kept = torch.arange(2 * hidden)
    while len(kept) > 2 * wanted:
        losses = torch.stack([spread.losses(weights, kept) for spread, weights in readers]).sum(0)
        ways = kept // hidden
        losses[ways.bincount()[ways] == wanted] = torch.inf
        kept = kept[kept != kept[losses.argmin()]]
    return kept
