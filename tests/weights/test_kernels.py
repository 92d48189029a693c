import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent


def test_every_kernel_of_this_processor_gives_the_same_numbers(tmp_path):
    compiler = shutil.which("cc") or pytest.skip("needs a C compiler")
    headers, program = HERE.parents[1] / "syntautom" / "weights", tmp_path / "kernels"
    flags = ["-O2", "-ffp-contract=off", f"-I{headers}"]
    subprocess.run([compiler, *flags, HERE / "kernels.c", "-lm", "-o", program], check=True)
    printed = subprocess.run([program], capture_output=True, text=True, check=True).stdout
    names, digests = zip(*map(str.split, printed.splitlines()), strict=True)
    assert names[0] == "plain" and len(names) == 4
    assert len(set(digests)) == 1, printed
