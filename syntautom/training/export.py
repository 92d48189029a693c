"""Packs a trained network into the integer sections that `weights/context.pyx` reads."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from syntautom.base import tagset
from syntautom.weights.layout import LARGEST_STATE, Shape, largest_input, shape_of
from syntautom.weights.store import SHAPE, Sections

Floats = NDArray[np.float32]
_RELATION_ROOM = 48
_RUN, _RUN_STEP = 96, 8  # of the depth; the AVX2 kernel is the faster, the more it can sum in 16 bits
_STEPS = 64  # of an activation, in 1


def network_sections(
    state: Mapping[str, Floats], shape: Shape, own_names: Sequence[str], class_names: Sequence[str]
) -> dict[str, bytes]:
    own, own_scale = _quantize(state["own.weight"][1:], 31)  # six bits lose nothing, and pack better
    halves = _halves(shape)
    padding = _RELATION_ROOM - len(tagset.RELATIONS)
    arrays: dict[str, NDArray[np.generic]] = {
        "own": own,
        "own.scale": own_scale,
        "class": state["classes.weight"][1:],
        "label.distance": state["label_distance"],
        "label": np.pad(state["label.weight"].T, ((0, 0), (0, padding))),
        "label.bias": np.pad(state["label.bias"], (0, padding)),
    }

    def add_matrix(name: str, weights: Floats, bias: Floats, *parts: tuple[int, int]) -> NDArray[np.int8]:
        whole, scale = _quantize_for_runs(weights, parts)
        arrays[f"{name}.scale"] = scale / _STEPS
        # Activations arrive offset by 128, which the bias takes out again.
        arrays[f"{name}.bias"] = (bias - 128 * whole.sum(1) * (scale / _STEPS)).astype(np.float32)
        return whole

    for part in range(2 * shape.layers):
        # Both matrices have one scale, so that the second adds to the sums of the first.
        inward, carried, bias = (state[name] for name in _sweep_names(part))
        parts = (inward.shape[1], largest_input(part // 2)), (shape.hidden, LARGEST_STATE)
        weights = np.hstack((inward, carried)) * halves[:, None]
        whole = add_matrix(f"sweep{part}", weights, bias * halves, *parts)
        arrays[f"sweep{part}"] = _pack(whole[:, : -shape.hidden])
        arrays[f"sweep{part}.carried"] = _pack(whole[:, -shape.hidden :])
    top = 2 * shape.hidden, largest_input(shape.layers)
    arrays["output"] = _pack(add_matrix("output", state["output.weight"], state["output.bias"], top))
    return {
        SHAPE: shape.to_bytes(),
        "own.names": "\n".join(own_names).encode(errors="replace"),
        "class.names": "\n".join(class_names).encode(errors="replace"),
        **{name: array.tobytes() for name, array in arrays.items()},
    }


def network_state(sections: Sections) -> dict[str, Floats]:
    """The other way: weights to go on training from."""
    shape = shape_of(sections)
    halves = _halves(shape)

    def floats(name: str) -> Floats:
        return np.frombuffer(sections[name], np.float32)

    def table(rows: Floats) -> Floats:
        return np.pad(rows.reshape(-1, shape.embedding), ((1, 0), (0, 0)))

    def matrix(*names: str) -> tuple[Floats, Floats]:
        scale, bias = floats(f"{names[0]}.scale"), floats(f"{names[0]}.bias")
        whole = np.hstack([_unpack(sections[name], len(scale)) for name in names]).astype(np.float32)
        return whole * scale[:, None] * _STEPS, bias + 128 * whole.sum(1) * scale

    own = np.frombuffer(sections["own"], np.int8).reshape(-1, shape.embedding) * floats("own.scale")[:, None]
    state = {
        "own.weight": table(own.astype(np.float32)),
        "classes.weight": table(floats("class")),
        "label_distance": floats("label.distance").reshape(-1, shape.label),
        "label.weight": floats("label").reshape(shape.label, -1).T[: len(tagset.RELATIONS)],
        "label.bias": floats("label.bias")[: len(tagset.RELATIONS)],
    }
    for part in range(2 * shape.layers):
        weights, bias = matrix(f"sweep{part}", f"sweep{part}.carried")
        inward, carried = np.hsplit(weights / halves[:, None], [-shape.hidden])
        state.update(zip(_sweep_names(part), (inward, carried, bias / halves), strict=True))
    state["output.weight"], state["output.bias"] = matrix("output")
    return state


def _halves(shape: Shape) -> Floats:
    """The kernels make a sigmoid from tanh."""
    return np.repeat(np.array([0.5, 1, 0.5], np.float32), shape.hidden)


def _sweep_names(part: int) -> list[str]:
    return [f"layers.{part // 2}.{name}.{part % 2}" for name in ("inward", "carried", "bias")]


def _pack(whole: NDArray[np.int8]) -> NDArray[np.int8]:
    columns, depth = whole.shape
    return whole.reshape(columns // 16, 16, depth // 4, 4).transpose(0, 2, 1, 3)


def _unpack(packed: bytes | memoryview, columns: int) -> NDArray[np.int8]:
    blocks = np.frombuffer(packed, np.int8).reshape(columns // 16, -1, 16, 4)
    return blocks.transpose(0, 2, 1, 3).reshape(columns, -1)


def _quantize_for_runs(rows: Floats, parts: Sequence[tuple[int, int]]) -> tuple[NDArray[np.int8], Floats]:
    """Makes each row coarser until no run can overflow. A part of it has a depth and a largest input."""
    whole, scale = _quantize(rows, 63)
    while (too_large := _largest_runs(whole, parts) > np.iinfo(np.int16).max).any():
        whole, scale = _quantize(rows, 63, np.where(too_large, scale * np.float32(1.02), scale))
    return whole, scale


def _largest_runs(whole: NDArray[np.int8], parts: Sequence[tuple[int, int]]) -> NDArray[np.int64]:
    """For each row, the most that a run can sum to, as `weights/matrix.h` cuts them."""
    found, start = np.zeros(len(whole), np.int64), 0
    for depth, largest in parts:
        length = -(-depth // _RUN_STEP // -(-depth // _RUN)) * _RUN_STEP
        for first in range(start, start + depth, length):
            run = np.abs(whole[:, first : min(first + length, start + depth)].astype(np.int64))
            found = np.maximum(found, largest * run.reshape(len(whole), -1, 2, 2).sum((1, 3)).max(1))
        start += depth
    return found


def _quantize(
    rows: Floats, largest: int, least_scale: Floats | float = 1e-9
) -> tuple[NDArray[np.int8], Floats]:
    scale = np.maximum(np.maximum(np.abs(rows).max(1), 1e-9) / largest, least_scale).astype(np.float32)
    return np.rint(rows / scale[:, None]).astype(np.int8), scale
