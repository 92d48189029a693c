"""Runs import-linter, which reads no Cython, on a copy with each compiled module as Python."""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[1]
IMPORT = re.compile(r"^ *(?:from [\w.]+ c?import (?:\([^)]*\)|.*)|c?import .*)", re.MULTILINE)

with TemporaryDirectory() as scratch:
    package = Path(scratch, "syntautom")
    shutil.copytree(ROOT / "syntautom", package, ignore=shutil.ignore_patterns("*.so", "__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", scratch)
    for source in [path for suffix in ("pyx", "pxd", "pyi") for path in package.rglob(f"*.{suffix}")]:
        with source.with_suffix(".py").open("a", encoding="utf-8") as module:
            for statement in IMPORT.findall(source.read_text("utf-8")):
                print(statement.strip().replace("cimport", "import"), file=module)
    status = subprocess.run(["lint-imports", "--no-cache"], cwd=scratch).returncode
sys.exit(status)
