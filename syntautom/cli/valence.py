"""`syntautom valence`: show, edit, check, exchange, extend and learn the valence lists."""

import argparse
from collections.abc import Callable
from pathlib import Path

from syntautom.base.output import open_output
from syntautom.base.spreadsheet import render_csv
from syntautom.cli.options import add_input_options, add_parser_options, positive, report, settings_of
from syntautom.errors import DataError
from syntautom.lexicons import load_overlays
from syntautom.linguist.valences import check, headwords, sheet
from syntautom.linguist.valences.editor import edit
from syntautom.linguist.valences.groups import apart, cell_of
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading import sources
from syntautom.reading.files import read_chunks, source_name
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import ANY, Valences, corpus_counts
from syntautom.valence.slots import OTHER_INFINITIVE, SLOTS, WORD_CLASSES, parse_frame, slot_names

Action = Callable[[argparse.Namespace], int]
_IN_A_SHEET = {"version", "valences", "prepositions"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = f"Slots: {', '.join(SLOTS)}; {OTHER_INFINITIVE} is an infinitive with another subject."
    actions = parser.add_subparsers(metavar="ACTION", required=True)

    def action(name: str, function: Action, summary: str, lexicon: str = "read") -> argparse.ArgumentParser:
        command = actions.add_parser(name, help=summary, description=summary, epilog=parser.epilog)
        command.set_defaults(action=function)
        if lexicon:
            about = "your own lexicon; repeatable" + ", and the last one is edited" * (lexicon == "edit")
            options = {"action": "append", "type": Path, "default": [], "metavar": "FILE", "help": about}
            command.add_argument("--lexicon", required=lexicon == "edit", **options)  # type: ignore[arg-type]
        return command

    def about_word(command: argparse.ArgumentParser) -> argparse.ArgumentParser:
        command.add_argument("lemma", metavar="LEMMA")
        command.add_argument(
            "--class",
            dest="word_class",
            choices=WORD_CLASSES,
            default="",
            help="for an ambiguous or new word",
        )
        return command

    about_word(action("show", _show, "print a word's combinations, their source and corpus counts"))
    command = about_word(action("set", _set, "replace a word's combinations", "edit"))
    command.add_argument("slots", nargs="+", metavar="COMBINATION", help='such as "subj acc", or none')
    command = about_word(action("add", _add, "add a slot, a combination or a prepositional group", "edit"))
    command.add_argument(
        "slots", nargs="+", metavar="SLOT", help='such as dat, "subj dat", or "usually PREPOSITION+CASE"'
    )
    command = about_word(
        action("remove", _remove, "remove a slot, a combination, a group or your entry", "edit")
    )
    command.add_argument("slots", nargs="*", metavar="SLOT", help="with none, your entry is deleted")
    command = action("check", _check, "find mistakes in your lexicons, or else in the shipped lists")
    command.add_argument("files", nargs="*", type=Path, metavar="FILE", help="the same as --lexicon")
    command.add_argument(
        "--rules",
        action="append",
        type=Path,
        default=[],
        metavar="PATH",
        help="rules that your words rely on",
    )
    command = action("export", _export, "write the entries in force as CSV")
    command.add_argument("lemmas", nargs="*", metavar="LEMMA", help="only these words")
    command.add_argument("--own", action="store_true", help="only the entries of your lexicons")
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: standard output")
    command = action("import", _import, "put the changed rows of a CSV file into your lexicon", "edit")
    command.add_argument("sheet", type=Path, metavar="CSV")
    command.add_argument("--encoding", help="default: detected")
    command = action(
        "suggest", _suggest, "rank the slots that a text misses, as CSV for `import`", lexicon=""
    )
    command.add_argument("files", nargs="*", default=["-"], metavar="FILE", help="default: standard input")
    command.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    command.add_argument("--top", type=positive, default=100, metavar="N", help="rows (default: %(default)s)")
    add_input_options(command)
    add_parser_options(command)
    command = action("learn", _learn, "draw valence lists from treebanks", lexicon="")
    command.add_argument("treebanks", nargs="+", type=Path, metavar="CONLLU")
    command.add_argument("-o", "--output", type=Path, required=True, metavar="PATH")
    about = "the parser's own CoNLL-U, to count prepositions in"
    command.add_argument("--parsed", nargs="+", type=Path, default=[], metavar="CONLLU", help=about)
    command = action("coverage", _coverage, "count the links of a treebank that the lists forbid")
    command.add_argument("treebanks", nargs="+", type=Path, metavar="CONLLU")
    command.add_argument(
        "--lists", type=Path, metavar="PATH", help="what `learn` wrote, in place of the shipped"
    )


def run(arguments: argparse.Namespace) -> int:
    action: Action = arguments.action
    return action(arguments)


def _valences(arguments: argparse.Namespace) -> Valences:
    return Valences(load_overlays(arguments.lexicon))


def _show(arguments: argparse.Namespace) -> int:
    valences = _valences(arguments)
    lemma, classes = headwords.resolve(arguments.lemma, arguments.word_class, valences)
    counts = corpus_counts()
    for word_class in classes:
        entry = headwords.entry_of((lemma, word_class), valences)
        print(f"{lemma} ({word_class})", *entry.frame.written(), sep="\n  ")
        print(f"source: {entry.source} ({entry.file}:{entry.line})")
        if entry.added:
            print("added:", *slot_names(entry.added, entry.control))
        if entry.prepositions:
            source = valences.shipped_groups(lemma, word_class)[1]
            print("prepositions:", *entry.prepositions, *[f"({source})"] * bool(source))
        if said := valences.user_groups(lemma, word_class):
            print("your prepositions:", ", ".join(said.written()))
        if obligatory := valences.obligatory.of(lemma, word_class):
            print("obligatory:", " or ".join(map(str, obligatory)))
        print("corpus:", counts.get((lemma, word_class), "no counts"))
    return 0


def _set(arguments: argparse.Namespace) -> int:
    with edit(arguments.lexicon[-1], arguments.lexicon[:-1]) as editor:
        word = editor.headword(arguments.lemma, arguments.word_class)
        editor.set(word, parse_frame(arguments.slots))
    return _report(word, arguments)


def _add(arguments: argparse.Namespace) -> int:
    with edit(arguments.lexicon[-1], arguments.lexicon[:-1]) as editor:
        word = editor.headword(arguments.lemma, arguments.word_class)
        editor.add(word, arguments.slots)
        if groups := apart(arguments.slots)[1].marks():
            pipeline = Pipeline(overlays=editor.edited())
            if cause := next(filter(None, (check.group_problem(group, pipeline) for group in groups)), ""):
                raise DataError(cause)
        # Written even if the slot was there: the next command expects the file, and an upgrade may drop it.
        if apart(arguments.slots)[0]:
            editor.set(word, editor.frame(word))
    for group in apart(arguments.slots)[1].taken:
        report(
            f"{group} is written as an order, which outranks the network; as advice it is `usually {group}`"
        )
    return _report(word, arguments)


def _remove(arguments: argparse.Namespace) -> int:
    with edit(arguments.lexicon[-1], arguments.lexicon[:-1]) as editor:
        word = editor.headword(arguments.lemma, arguments.word_class)
        if arguments.slots:
            editor.remove(word, arguments.slots)
        else:
            editor.forget(word)
    return _report(word, arguments)


def _report(word: Headword, arguments: argparse.Namespace) -> int:
    valences = _valences(arguments)
    if word[1]:
        print(f"{word[0]} ({word[1]}): {', '.join(headwords.entry_of(word, valences).frame.written())}")
    if any("+" in each for each in arguments.slots):
        groups = headwords.entry_of(word, valences).prepositions if word[1] else cell_of(word, valences)
        print("prepositions:", *groups or ["none"])
    return 0


def _check(arguments: argparse.Namespace) -> int:
    paths = [*arguments.lexicon, *arguments.files]
    problems = check.check_lexicons(paths, arguments.rules) if paths else check.check_shipped()
    print("\n".join(map(str, problems)) or "no problems found")
    return 1 if problems else 0


def _export(arguments: argparse.Namespace) -> int:
    valences = _valences(arguments)
    words = set() if arguments.own else {*valences.headwords(), *valences.governing_headwords()}
    words |= {w for w in valences.user_headwords() if w[1] in headwords.entered_classes(w[0], valences)}
    for lemma, said in valences.government.items():
        classes = [name for name in said if name] or headwords.possible_classes(lemma, valences)
        words |= {(lemma, word_class) for word_class in classes or [""] * lemma.startswith(f"{ANY} ")}
        if not classes and not lemma.startswith(f"{ANY} "):
            report(f"the sheet leaves out {lemma!r}, as its class is not named and the dictionary lacks it")
    others = {name for overlay in load_overlays(arguments.lexicon) for name in overlay} - _IN_A_SHEET
    if arguments.own and others:
        report(f"a sheet cannot hold these sections, so keep the lexicon too: {', '.join(sorted(others))}")
    if arguments.lemmas:
        named = [headwords.resolve(written, "", valences) for written in arguments.lemmas]
        chosen = {(lemma, word_class) for lemma, classes in named for word_class in classes}
        words = words & chosen if arguments.own else chosen
    content = sheet.export(sorted(words), valences)
    with open_output(arguments.output, arguments.lexicon) as stream:
        stream.write(content)
    return 0


def _import(arguments: argparse.Namespace) -> int:
    with edit(arguments.lexicon[-1], arguments.lexicon[:-1]) as editor:
        rows = sheet.import_sheet(arguments.sheet, editor, arguments.encoding)
    for word in editor.changed:
        print(f"{word[0]} ({word[1]}): {', '.join(editor.frame(word).written())}")
    for key, said in editor.groups.changed.items():
        print(f"{key}: {', '.join(said.written()) or 'the shipped prepositions'}")
    print(f"rows read: {rows}; entries changed: {len(editor.changed) + len(editor.groups.changed)}")
    return 0


def _suggest(arguments: argparse.Namespace) -> int:
    from syntautom.linguist.valences.suggest import Suggester, sheet_rows

    suggester, kind = Suggester(settings_of(arguments)), arguments.input
    with open_output(arguments.output, [*arguments.files, *arguments.lexicon]) as stream:
        for file in arguments.files:
            chunks = read_chunks(file, arguments.encoding)
            suggester.read(
                sources.blocks(chunks, kind, suggester.pipeline.segmenter, source_name(file)), kind
            )
        stream.write(render_csv(sheet_rows(suggester.ranked()[: arguments.top])))
    return 0


def _learn(arguments: argparse.Namespace) -> int:
    from syntautom.training.valences.learning import build

    build(arguments.treebanks, arguments.output, arguments.parsed)
    return 0


def _coverage(arguments: argparse.Namespace) -> int:
    from syntautom.training.valences.coverage import measure
    from syntautom.training.valences.learning import read_uses

    overlays = load_overlays(arguments.lexicon)
    valences = Valences(overlays, arguments.lists) if arguments.lists else Valences(overlays)
    coverage = measure((use for use, _ in read_uses(arguments.treebanks)), valences)
    rows = [(slot, coverage.links[slot], coverage.forbidden[slot]) for slot in SLOTS if coverage.links[slot]]
    print(f"{'slot':<6}{'links':>8}{'forbidden':>11}{'share':>9}")
    for slot, links, forbidden in [*rows, ("all", coverage.links.total(), coverage.forbidden.total())]:
        print(f"{slot:<6}{links:>8}{forbidden:>11}{forbidden / max(links, 1):>9.2%}")
    for ((lemma, word_class), slot), links in coverage.missing.most_common(10):
        print(f"missing: {lemma} ({word_class}) {slot}, {links}")
    return 0
