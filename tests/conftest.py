import subprocess
import sys

import pytest

import syntautom


@pytest.fixture(scope="session")
def parser():
    return syntautom.Parser()


@pytest.fixture(scope="session")
def cli():
    """Runs the command line in a process of its own."""

    def run(*arguments, stdin="", **options):
        command = [sys.executable, "-m", "syntautom", *map(str, arguments)]
        return subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", **options)

    return run
