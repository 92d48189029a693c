"""A linguist's five steps, in a real browser."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

TEXT = """Кошка спит на окне.

Он читает книгу в переплёте.

Новый лодка стояла у берега.

Мы читали книгу в переплёте.
"""
LONG = (
    "Когда поздней осенью над рекой поднимался густой туман, старые рыбаки, которые всю жизнь провели "
    "на воде, собирались в маленьком доме у пристани, чинили порванные сети, пили крепкий чай с мёдом "
    "и рассказывали детям длинные истории о бурях, о далёких островах и о большой серебряной рыбе, "
    "которую никому из них так и не удалось поймать за долгие годы трудной работы на севере."
)


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not program:
        pytest.skip("the tests of the workbench's page need Chromium, and there is none on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser):
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale="en")
    errors = []

    def open_page(bench):
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(bench.address)
        return settled(page)

    yield open_page
    context.close()
    assert not errors


@pytest.fixture
def page(tmp_path, workbench, visit):
    (tmp_path / "text.txt").write_text(TEXT, "utf-8")
    return visit(workbench("text.txt", "--lexicon", "mine.yaml"))


def settled(page):
    expect(page.locator("body")).to_have_attribute("aria-busy", "false", timeout=60_000)
    return page


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)
        settled(page)


def drag(page, word, head):
    for place, act in ((word, page.mouse.down), (head, page.mouse.up)):
        box = page.locator(f"#word-{place} .form").bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, steps=4)
        act()
    settled(page)


def expect_link(page, word, link):
    expect(page.locator(f"#word-{word}")).to_have_attribute("aria-label", link)


def type_sentence(page, text):
    page.fill("#typed", text)
    press(page, "Enter")


def test_a_dragged_link_becomes_a_line_that_mends_another_sentence(page, tmp_path, cli):
    second = ("parse", "--text", "Дед читает книгу в переплёте.", "--format", "conllu")
    assert "\t2\tobl\t" in cli(*second).stdout
    page.select_option("#show", "slips")
    expect(page.locator("#sentences .text")).to_have_text(["Новый лодка стояла у берега."])
    page.select_option("#show", "")
    page.fill("#query", "читать -obl-> переплёт")
    expect(page.locator("#sentences li")).to_have_count(2)
    page.locator("#sentences button").first.click()
    expect_link(page, 5, "переплёте: obl of читает")
    page.click("#word-3 .form")
    expect(page.locator("#panel")).to_contain_text("slot     acc of читать")

    drag(page, 5, 3)
    expect_link(page, 5, "переплёте: nmod of книгу")
    press(page, "Control+z")
    expect_link(page, 5, "переплёте: obl of читает")
    press(page, "Control+y")
    expect_link(page, 5, "переплёте: nmod of книгу")

    page.click("#tab-teach")
    offer = page.locator("#panel article", has_text="книга usually takes в+loc переплет").first
    offer.locator("summary", has_text="Мы читали книгу").click()
    expect(offer.locator("details[open] .word.changed")).to_have_count(2)
    offer.get_by_role("button", name="Accept").click()
    expect(page.locator("#status")).to_have_text("Written to mine.yaml.")
    assert "\t3\tnmod\t" in cli(*second, "--lexicon", tmp_path / "mine.yaml").stdout

    press(page, "d c n")
    page.keyboard.type("проверить по словарю")
    press(page, "Enter Control+s")
    saved = (tmp_path / "text.corrected.conllu").read_text("utf-8")
    assert all(each in saved for each in ("Doubtful=Yes", "# checked = yes", "# note = проверить по словарю"))


def test_the_keyboard_alone_corrects_a_tree(page):
    press(page, "ArrowDown" + " ArrowRight" * 4 + " Enter ArrowLeft ArrowLeft Enter")
    expect_link(page, 5, "переплёте: nmod of книгу")
    press(page, "u")
    expect_link(page, 5, "переплёте: prepnp of книгу")
    press(page, "u Delete")
    expect_link(page, 5, "переплёте: obl of читает")
    press(page, "Shift+ArrowLeft Shift+ArrowLeft p")
    expect_link(page, 5, "переплёте: nmod of книгу")
    press(page, "p ArrowLeft ArrowLeft r")
    page.keyboard.type("voc")
    press(page, "Enter")
    expect(page.locator("#refusal:visible, #word-1.pinned")).to_have_count(1)
    press(page, "Escape ArrowRight ArrowRight Shift+S")
    expect(page.locator("#sentences li")).to_have_count(5)
    press(page, "Shift+J s Home ArrowRight Space Enter")
    expect(page.locator("#tree .form")).to_have_text(["Он", "ч", "итает", "книгу", "в", "переплёте", "."])
    press(page, "j")
    expect(page.locator("#tree .form")).to_have_count(6)


def test_a_reading_and_another_tree_can_be_picked(page):
    type_sentence(page, "Мать любит дочь.")
    page.select_option("#reading", label="мать NOUN Anim Acc Fem Sing")
    expect_link(page, 3, "дочь: nsubj of любит")
    press(page, "Delete 3")
    expect_link(page, 3, "дочь: obj of любит")
    page.get_by_role("button", name="Take this tree").first.click()
    expect(page.locator("#tree .word.pinned.differs").first).to_be_visible()


def test_a_tree_that_the_grammar_lacks_is_explained_and_kept_as_drawn(page, tmp_path):
    page.click("#word-3 .form")
    page.select_option("#relation", "nsubj")
    expect(page.locator("#reasons")).to_contain_text("Why is 3 на not nsubj of 4 окне?", timeout=60_000)
    press(page, "Enter Control+s")
    expect_link(page, 3, "на: nsubj of окне")
    assert "\t4\tnsubj\t" in (tmp_path / "text.corrected.conllu").read_text("utf-8")


def test_valences_are_edited_beside_examples(page, tmp_path):
    press(page, "ArrowDown ArrowRight 4")
    expect(page.locator("#panel")).to_contain_text("Мы читали книгу в переплёте.")
    page.fill("#slots", "subj")
    press(page, "Enter")
    assert "читать: [subj]" in (tmp_path / "mine.yaml").read_text("utf-8")
    expect(page.locator("#word-3")).not_to_have_attribute("aria-label", "книгу: obj of читает")


def test_a_lexicon_that_is_edited_outside_is_picked_up(page, tmp_path):
    press(page, "ArrowDown")
    (tmp_path / "mine.yaml").write_text("links: [книга takes в+loc переплет]\n", "utf-8")
    expect_link(page, 5, "переплёте: nmod of книгу")
    (tmp_path / "mine.yaml").write_text("links: [книга\n", "utf-8")
    expect(page.locator("#problem")).to_contain_text("mine.yaml:")


def test_markup_stays_text_and_the_page_speaks_russian(workbench, visit):
    page = visit(workbench())
    type_sentence(page, "<img src=x onerror=alert(1)> спит")
    expect(page.locator("#sentences .text")).to_have_text("<img src=x onerror=alert(1)> спит")
    assert page.locator("img").count() == 0
    page.click("#language")
    expect(page.locator("#undo")).to_have_text("Отменить")
    with page.expect_download() as download:
        page.click("#save")
    assert "# text = <img src=x" in download.value.path().read_text("utf-8")


def test_no_label_of_a_long_sentence_overlaps_another_or_leaves_the_page(page):
    type_sentence(page, LONG)
    boxes = page.locator("#tree text").evaluate_all(
        "all => all.map(each => each.getBoundingClientRect().toJSON())"
    )
    boxes = [box for box in boxes if box["width"]]
    frame = page.locator("#tree").bounding_box()
    assert len(boxes) > 240
    assert all(frame["x"] <= box["left"] and box["right"] <= frame["x"] + frame["width"] for box in boxes)
    for place, one in enumerate(boxes):
        for other in boxes[:place]:
            across = min(one["right"], other["right"]) - max(one["left"], other["left"])
            down = min(one["bottom"], other["bottom"]) - max(one["top"], other["top"])
            assert across <= 0 or down <= 3  # a line's box is a little taller than its letters
