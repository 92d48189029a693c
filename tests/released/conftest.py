import json
import random
import shutil
import struct
import zlib
from pathlib import Path

import pytest

from syntautom.cli import main


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """Works in a copy of the files that release fa45389 wrote or read. They are never written anew."""
    shutil.copytree(Path(__file__).parent / "stored", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def run(stored, capsys):
    """Runs a command line that must succeed, and gives what it prints."""

    def run(line, *more):
        assert main([*line.split(), *map(str, more)]) == 0, capsys.readouterr().err
        return capsys.readouterr().out

    return run


@pytest.fixture(scope="session")
def weights(tmp_path_factory):
    """A version 1 weight file with the released network's sizes, written without the package's help."""
    chance = random.Random(1)

    def floats(count, size=0.002):
        return struct.pack(f"<{count}f", *(chance.uniform(0, size) for _ in range(count)))

    sections = {
        "scales": b"head in context\t1.0000\nlisted valence\t0.2000\nlink loose_subject\t0.1000",
        "own.names": "fкот\nlспать".encode(),
        "class.names": b"saa\nk\nu",
        "own": chance.randbytes(2 * 128),
        "own.scale": floats(2),
        "class": floats(3 * 128),
        "label.distance": floats(16 * 64),
        "label": floats(64 * 48),
        "label.bias": floats(48),
        "output": chance.randbytes(192 * 400),
        "output.scale": floats(400, 1e-5),
        "output.bias": floats(400),
        "frequencies": bytes(64),
    }
    for part in range(8):
        sections[f"sweep{part}"] = chance.randbytes((128 if part < 2 else 192) * 288)
        sections[f"sweep{part}.carried"] = chance.randbytes(96 * 288)
        sections[f"sweep{part}.scale"], sections[f"sweep{part}.bias"] = floats(288, 1e-5), floats(288)
    body = b"".join(part + bytes(-len(part) % 64) for part in sections.values())
    index = {"crc32": zlib.crc32(body), "sizes": {name: len(part) for name, part in sections.items()}}
    path = tmp_path_factory.mktemp("released") / "version-1.weights"
    path.write_bytes(b"syntautom weights 1\n" + json.dumps(index).encode() + b"\n" + body)
    return path
