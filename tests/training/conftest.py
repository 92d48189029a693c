from itertools import product

import pytest

SUBJECTS = ("Старый дед", "Наш сосед", "Мальчик", "Учитель физики", "Он")
DEEDS = ("чинил лодку", "читал новую книгу", "писал письмо брату", "купил три билета")
PLACES = ("в саду.", "вчера утром.", "у реки.", "и ушёл.")


@pytest.fixture(scope="session")
def treebank(cli, tmp_path_factory):
    """A small treebank that the parser itself has made."""
    path = tmp_path_factory.mktemp("treebank") / "own.conllu"
    text = "\n".join(map(" ".join, product(SUBJECTS, DEEDS, PLACES)))
    assert cli("parse", "--format", "conllu", "-o", path, stdin=text).returncode == 0
    return path
