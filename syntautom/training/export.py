"""Packs a trained network into the integer sections that `weights/context.pyx` reads."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from syntautom.weights import layout
from syntautom.weights.store import Sections

Floats = NDArray[np.float32]
_RELATION_ROOM = 48


def network_sections(
    state: Mapping[str, Floats], own_names: Sequence[str], class_names: Sequence[str]
) -> dict[str, bytes]:
    own, own_scale = _quantize(state["own.weight"][1:], 31)  # six bits lose nothing, and pack better
    padding = _RELATION_ROOM - len(layout.RELATIONS)
    arrays: dict[str, NDArray[np.generic]] = {
        "own": own,
        "own.scale": own_scale,
        "class": state["classes.weight"][1:],
        "label.distance": state["label_distance"],
        "label": np.pad(state["label.weight"].T, ((0, 0), (0, padding))),
        "label.bias": np.pad(state["label.bias"], (0, padding)),
    }

    def add_matrix(name: str, weights: Floats, bias: Floats) -> Floats:
        whole, scale = _quantize(weights, 63)
        columns, depth = whole.shape
        arrays[name] = whole.reshape(columns // 16, 16, depth // 4, 4).transpose(0, 2, 1, 3)
        arrays[f"{name}.scale"] = scale / 127
        # Activations arrive offset by 128, which the bias takes out again.
        total: Floats = (bias - 128 * whole.sum(1) * (scale / 127)).astype(np.float32)
        arrays[f"{name}.bias"] = total
        return total

    for part in range(2 * layout.LAYERS):
        name = _layer_name(part)
        carried = add_matrix(f"backward{part}", state[name("weight_hh")], state[name("bias_hh")])
        add_matrix(f"inward{part}", state[name("weight_ih")], state[name("bias_ih")] + carried)
    add_matrix("output", state["output.weight"], state["output.bias"])
    return {
        "own.names": "\n".join(own_names).encode(errors="replace"),
        "class.names": "\n".join(class_names).encode(errors="replace"),
        **{name: array.tobytes() for name, array in arrays.items()},
    }


def network_state(sections: Sections) -> dict[str, Floats]:
    """The other way: weights to go on training from."""

    def floats(name: str) -> Floats:
        return np.frombuffer(sections[name], np.float32)

    def table(rows: Floats) -> Floats:
        return np.pad(rows.reshape(-1, layout.EMBEDDING), ((1, 0), (0, 0)))

    def matrix(name: str) -> tuple[Floats, Floats]:
        scale = floats(f"{name}.scale")
        packed = np.frombuffer(sections[name], np.int8).reshape(len(scale) // 16, -1, 16, 4)
        whole = packed.transpose(0, 2, 1, 3).reshape(len(scale), -1).astype(np.float32)
        return whole * scale[:, None] * 127, floats(f"{name}.bias") + 128 * whole.sum(1) * scale

    own = np.frombuffer(sections["own"], np.int8).reshape(-1, layout.EMBEDDING) * floats("own.scale")[:, None]
    state = {
        "own.weight": table(own.astype(np.float32)),
        "classes.weight": table(floats("class")),
        "label_distance": floats("label.distance").reshape(-1, layout.LABEL),
        "label.weight": floats("label").reshape(layout.LABEL, -1).T[: len(layout.RELATIONS)],
        "label.bias": floats("label.bias")[: len(layout.RELATIONS)],
    }
    for part in range(2 * layout.LAYERS):
        name = _layer_name(part)
        state[name("weight_hh")], state[name("bias_hh")] = matrix(f"backward{part}")
        state[name("weight_ih")], bias = matrix(f"inward{part}")
        state[name("bias_ih")] = bias - floats(f"backward{part}.bias")
    state["output.weight"], state["output.bias"] = matrix("output")
    return state


def _layer_name(part: int) -> Callable[[str], str]:
    return f"layers.{part // 2}.{{}}_l0{'_reverse' * (part % 2)}".format


def _quantize(rows: Floats, largest: int) -> tuple[NDArray[np.int8], Floats]:
    scale = (np.maximum(np.abs(rows).max(1), 1e-9) / largest).astype(np.float32)
    return np.rint(rows / scale[:, None]).astype(np.int8), scale
