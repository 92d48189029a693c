"""The optimizers of the context network that PyTorch lacks."""

from collections import defaultdict
from collections.abc import Iterable

import torch
from torch import Tensor

_MOMENTUM = 0.9
_ITERATION = (3.4445, -4.775, 2.0315)  # a polynomial that takes singular values to about 1 in five steps


class Muon(torch.optim.Optimizer):
    """Steps along the nearest orthogonal matrix to the momentum.

    PyTorch's own works in bfloat16, and then takes a third of the time on a processor without it.
    """

    def __init__(self, matrices: Iterable[Tensor], decay: float) -> None:
        super().__init__(matrices, {"lr": 0.0, "decay": decay})

    def step(self, closure: object = None) -> None:
        (group,) = self.param_groups
        by_shape = defaultdict(list)
        for weight in group["params"]:
            by_shape[weight.shape].append(weight)
        for (rows, columns), weights in by_shape.items():
            steps = _orthogonal(torch.stack([self._ahead(weight) for weight in weights]))
            for weight, step in zip(weights, steps, strict=True):
                weight.data.mul_(1 - group["lr"] * group["decay"])
                weight.data.sub_(step, alpha=group["lr"] * max(rows / columns, 1) ** 0.5)

    def _ahead(self, weight: Tensor) -> Tensor:
        """Nesterov's momentum."""
        assert weight.grad is not None
        momentum = self.state[weight].setdefault("momentum", torch.zeros_like(weight))
        return weight.grad.lerp(momentum.lerp_(weight.grad, 1 - _MOMENTUM), _MOMENTUM)


class RowAdaGrad(torch.optim.Optimizer):
    """AdaGrad with one rate for each row of a table, touching only the rows that were used."""

    def __init__(self, table: Tensor, first_squares: float) -> None:
        super().__init__([table], {"lr": 0.0})
        self.state[table]["squares"] = torch.full((len(table),), first_squares)

    def step(self, closure: object = None) -> None:
        (group,) = self.param_groups
        (table,) = group["params"]
        gradient, squares = table.grad.coalesce(), self.state[table]["squares"]
        rows, values = gradient.indices()[0], gradient.values()
        squares[rows] += values.square().mean(1)
        table.data.index_add_(0, rows, values / squares[rows, None].sqrt(), alpha=-group["lr"])


def _orthogonal(matrices: Tensor) -> Tensor:
    if matrices.shape[1] > matrices.shape[2]:
        return _orthogonal(matrices.mT).mT
    linear, cubic, quintic = _ITERATION
    matrices = matrices / matrices.norm(dim=(1, 2), keepdim=True).clamp(min=1e-7)
    for _ in range(5):
        gram = matrices @ matrices.mT
        matrices = matrices.baddbmm(
            gram.baddbmm(gram, gram, beta=cubic, alpha=quintic), matrices, beta=linear
        )
    return matrices
