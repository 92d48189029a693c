import json
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    "text, column, mend",
    [
        ("Соседка принёс молоко.", 9, "принёс → принесла"),
        ("Новый машину угнали.", 1, "Новый → Новую"),
        ("Он подошёл к окном.", 14, "окном → окну"),
        ("Дети был рады.", 6, "был → были"),
        ("Он гордится сына.", 13, "сына → сыном"),
        ("Я купил пять тетрадь.", 14, "тетрадь → тетрадей"),
    ],
)
def test_a_slip_comes_with_the_form_that_mends_it(command, text, column, mend):
    (line,) = command("check", "--text", text, status=1).splitlines()
    assert line.startswith(f"--text:1:{column}: ") and line.endswith(f"({mend})")


def test_a_clean_text_prints_nothing(command):
    assert command("check", "--text", "Врач пришла. Мы с братом уехали.") == ""


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_the_place_is_that_in_the_file(command, end):
    text = end.join(["Идёт снег. " * 7000, "", "Темно.  Соседка", "  принёс молоко."])
    Path("text.txt").write_bytes(text.encode("cp1251"))
    found = json.loads(command("check", "text.txt", "--format", "jsonl", "--language", "ru", status=1))
    assert (found["file"], found["line"], found["column"]) == ("text.txt", 4, 3)
    assert (found["word"], found["suggestion"], found["slip"]) == ("принёс", "принесла", "agreement")
    assert "is" not in found["message"] and "Соседка" in found["message"]


def test_a_slip_that_no_form_mends_has_no_suggestion(command):
    printed = command("check", "--text", "Кот спит на на диване.", "--format", "jsonl", status=1)
    assert [json.loads(line)["suggestion"] for line in printed.splitlines()] == [None]


def test_markup_is_read(command):
    Path("page.html").write_text("<h1>Новости</h1>\n<p>Соседка <b>принёс</b> молоко.</p>", "utf-8")
    assert command("check", "page.html", "--input", "html", status=1).startswith("page.html:2:")
