"""Packs a trained network into the integer sections that `weights/context.pyx` reads."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from syntautom.base import tagset
from syntautom.weights.layout import Shape, shape_of
from syntautom.weights.store import SHAPE, Sections

Floats = NDArray[np.float32]
_RELATION_ROOM = 48
_RUN_LIMIT = 251  # with the rounding of eight weights, 255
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

    def add_matrix(name: str, weights: Floats, bias: Floats) -> NDArray[np.int8]:
        whole, scale = _quantize(weights, 63, _largest_runs(weights) / np.float32(_RUN_LIMIT))
        arrays[f"{name}.scale"] = scale / _STEPS
        # Activations arrive offset by 128, which the bias takes out again.
        arrays[f"{name}.bias"] = (bias - 128 * whole.sum(1) * (scale / _STEPS)).astype(np.float32)
        return whole

    for part in range(2 * shape.layers):
        # Both matrices have one scale, so that the second adds to the sums of the first.
        inward, carried, bias = (state[name] for name in _sweep_names(part))
        whole = add_matrix(f"sweep{part}", np.hstack((inward, carried)) * halves[:, None], bias * halves)
        arrays[f"sweep{part}"] = _pack(whole[:, : -shape.hidden])
        arrays[f"sweep{part}.carried"] = _pack(whole[:, -shape.hidden :])
    arrays["output"] = _pack(add_matrix("output", state["output.weight"], state["output.bias"]))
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


def _largest_runs(rows: Floats) -> Floats:
    """For each row, the largest sum among the weights that the AVX2 kernel adds up in 16 bits."""
    sums: Floats = np.abs(rows).reshape(len(rows), -1, 4, 2, 2).sum((2, 4)).max((1, 2))
    return sums


def _quantize(
    rows: Floats, largest: int, least_scale: Floats | float = 1e-9
) -> tuple[NDArray[np.int8], Floats]:
    scale = np.maximum(np.maximum(np.abs(rows).max(1), 1e-9) / largest, least_scale).astype(np.float32)
    return np.rint(rows / scale[:, None]).astype(np.int8), scale
