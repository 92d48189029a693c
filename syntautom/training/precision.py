"""The arithmetic of training: the fastest that the processor has, and the same on any number of threads."""

import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache, reduce

import torch
from torch import Tensor

# Mixing each 32 numbers by this rotation spreads a huge one among its neighbours.
_ROTATION = reduce(torch.kron, [torch.tensor([[1, 1], [1, -1]]) / 2**0.5] * 5)
_LARGEST_WEIGHT = 63  # AVX2 adds two products with a byte in 16 bits


@cache
def has_half_floats() -> bool:
    """With bfloat16, training and encoding are two to four times as fast."""
    return bool(getattr(torch.cpu, "_is_avx512_bf16_supported", bool)())


def workers(threads: int) -> ThreadPoolExecutor:
    """Each task stays on one thread. Its sums then come in one order, so a seed gives one result."""
    set_up_thread()
    return ThreadPoolExecutor(threads, initializer=set_up_thread)


def set_up_thread() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


def multiplier(matrix: Tensor) -> Callable[[Tensor], Tensor]:
    """Multiplies rows by the transpose of a fixed matrix. Bytes are twice as fast as float32 with AVX2."""
    if has_half_floats() or torch.backends.quantized.engine != "x86" or matrix.shape[1] % len(_ROTATION):
        kept = matrix.to(torch.bfloat16 if has_half_floats() else torch.float32)
        return lambda rows: (rows.to(kept.dtype) @ kept.T).float()
    matrix = _rotated(matrix)
    steps = _peaks(matrix)[:, 0] / _LARGEST_WEIGHT
    with warnings.catch_warnings(action="ignore"):  # deprecated, with nothing as fast in its place
        whole = torch.quantize_per_channel(matrix, steps, torch.zeros(len(steps)).long(), 0, torch.qint8)
    packed = torch.ops.quantized.linear_prepack(whole, None)

    def multiply(rows: Tensor) -> Tensor:
        rows = _rotated(rows)
        peaks = _peaks(rows)
        return torch.ops.quantized.linear_dynamic(rows.div_(peaks), packed, False).mul_(peaks)

    return multiply


def _rotated(rows: Tensor) -> Tensor:
    return (rows.reshape(-1, len(_ROTATION)) @ _ROTATION).view(rows.shape)


def _peaks(rows: Tensor) -> Tensor:
    return torch.maximum(rows.amax(1, True), -rows.amin(1, True)).clamp_(min=1e-20)
