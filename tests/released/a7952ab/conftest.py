import json
import shutil
from pathlib import Path

import pytest


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """Works in a copy of the files that release a7952ab wrote or read. They are never written anew."""
    shutil.copytree(Path(__file__).parent / "stored", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def teacher(stored):
    """A teacher's file takes 10 MB, so only its metadata and shapes are stored; its numbers are random."""
    torch = pytest.importorskip("torch", reason="needs the extra `teacher`")
    transformers = pytest.importorskip("transformers", reason="needs the extra `teacher`")
    from safetensors.torch import save_file

    letters = [chr(code) for code in range(ord("а"), ord("я") + 1)]
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", ".", *letters, *(f"##{each}" for each in letters)]
    sizes = {"hidden_size": 16, "num_hidden_layers": 3, "num_attention_heads": 2, "intermediate_size": 32}
    torch.manual_seed(1)
    encoder = transformers.BertModel(transformers.BertConfig(vocab_size=len(pieces), **sizes))
    encoder.save_pretrained(stored / "encoder")
    (stored / "encoder/vocab.txt").write_text("\n".join(pieces), "utf-8")
    layout = json.loads((stored / "teacher.json").read_bytes())
    tensors = {name: torch.rand(shape) / 50 + (name == "spread") for name, shape in layout["shapes"].items()}
    save_file(tensors, stored / "teacher.safetensors", layout["metadata"])
    return "teacher.safetensors"
