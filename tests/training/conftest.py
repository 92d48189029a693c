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


@pytest.fixture(scope="session")
def encoder(tmp_path_factory):
    """An encoder with random weights that reads letter by letter."""
    torch = pytest.importorskip("torch", reason="needs the extra `teacher`")
    transformers = pytest.importorskip("transformers", reason="needs the extra `teacher`")
    folder = tmp_path_factory.mktemp("encoder")
    letters = [chr(code) for code in range(ord("а"), ord("я") + 1)]
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", ".", *letters, *(f"##{each}" for each in letters)]
    sizes = {"hidden_size": 32, "num_hidden_layers": 3, "num_attention_heads": 2, "intermediate_size": 64}
    torch.manual_seed(1)
    config = transformers.BertConfig(vocab_size=len(pieces), **sizes)
    transformers.BertModel(config).save_pretrained(folder)
    (folder / "vocab.txt").write_text("\n".join(pieces), "utf-8")
    return folder


@pytest.fixture(scope="session")
def word_vectors(tmp_path_factory):
    """A file in Navec's format, in which the words of each of these rows are alike."""
    np = pytest.importorskip("numpy", reason="needs the extra `recipe`")
    navec = pytest.importorskip("navec", reason="needs the extra `recipe`")
    rows = ("лодка телега сеть печь", "книга письмо газета повесть", "чинить", "читать", "видеть")
    words = [word for row in rows for word in row.split()]
    places = np.array([[place] for place, row in enumerate(rows) for _ in row.split()], np.uint8)
    codes = navec.pq.PQ(len(words), 8, 1, len(rows), places, np.eye(len(rows), 8, dtype=np.float32)[None])
    path = tmp_path_factory.mktemp("vectors") / "vectors.tar"
    navec.Navec(navec.meta.Meta("own"), navec.vocab.Vocab(words, [1] * len(words)), codes).dump(path)
    return path
