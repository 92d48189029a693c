"""Packs a trained network into the integer sections that `weights/context.pyx` reads."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from syntautom.weights import layout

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
        name = f"layers.{part // 2}.{{}}_l0{'_reverse' * (part % 2)}".format
        carried = add_matrix(f"backward{part}", state[name("weight_hh")], state[name("bias_hh")])
        add_matrix(f"inward{part}", state[name("weight_ih")], state[name("bias_ih")] + carried)
    add_matrix("output", state["output.weight"], state["output.bias"])
    return {
        "own.names": "\n".join(own_names).encode(errors="replace"),
        "class.names": "\n".join(class_names).encode(errors="replace"),
        **{name: array.tobytes() for name, array in arrays.items()},
    }


def _quantize(rows: Floats, largest: int) -> tuple[NDArray[np.int8], Floats]:
    scale = (np.maximum(np.abs(rows).max(1), 1e-9) / largest).astype(np.float32)
    return np.rint(rows / scale[:, None]).astype(np.int8), scale
