# cython: boundscheck=False, wraparound=False
"""CoNLL-U. It is compiled because it runs once for every token of a corpus."""

cimport cython

from syntautom.base.memo cimport Memo, with_identity
from syntautom.morphology.fields cimport CASE as OWN_CASE
from syntautom.trees.choosing cimport ask_fields
from syntautom.trees.fields cimport CHOSEN_READING, COLUMNS, INFLECTED, INFLECTION, PRINTED_LEMMA, SUBTYPE
from syntautom.trees.formats.utf8 cimport Text

from syntautom.automata.results import MOST_WORDS
from syntautom.base.tagset import PRINTED_RELATIONS, RELATIONS
from syntautom.trees.formats import conllu_text
from syntautom.weights.factors import POINT

NUMBERED = "# sent_id = {}\n"
Numbering = conllu_text.Numbering


cdef enum:  # a place in `misc_cells` is a sum of these
    SPACED = 1
    FRAGMENT = 2
    SLIP = 4  # times the number of its kind

cdef enum:
    ROW_SIZE = 128  # in bytes, as a rule


def misc_cells(slips=()):
    """All that the column MISC may hold, given a grammar's kinds of slip."""
    return [
        "|".join(filter(None, (fragment, kind and f"Slip={kind}", space))) or "_"
        for kind in ("", *slips) for fragment in ("", "Fragment=Yes") for space in ("SpaceAfter=No", "")
    ]


cdef list NUMBERS = [str(value) for value in range(MOST_WORDS + 1)]
cdef list RELATION_COLUMNS = [f"\t{name}\t_\t" for name in PRINTED_RELATIONS]
cdef list LINE_ENDS = [f"{misc}\n" for misc in misc_cells()]
cdef Py_ssize_t CASE = RELATIONS.index("case")
cdef tuple NUMERALS = (RELATIONS.index("nummod"), RELATIONS.index("nummod:gov"))
cdef Memo GOVERNING = Memo(1 << 12)  # a preposition's columns and a case, to its columns with that case


cdef inline str number(Py_ssize_t value):
    return NUMBERS[value] if value < len(NUMBERS) else str(value)


cdef class Rows:
    """Works out a sentence's cells, for a subclass to print or store."""

    cdef int row(self, Py_ssize_t word, str form, str lemma, str columns, Py_ssize_t head, Py_ssize_t relation,
                 int misc) except -1:
        """`columns` is UPOS, XPOS and FEATS, with tabs between; `misc` is a place in `misc_cells`."""
        raise NotImplementedError

    cdef int take(self, parsed) except -1:
        segment, path = parsed.segment, parsed.path
        cdef list forms = segment.forms, spaces = segment.spaces, chosen = parsed.chosen
        cdef list heads = path.heads, relations = path.relations, rules = path.rules
        cdef bytes slips = parsed.describer.slip_numbers
        cdef Text spelled = Text.__new__(Text)
        cdef str lemma, columns
        cdef Py_ssize_t word, size = len(forms)
        ask_fields(forms, chosen, COLUMNS)
        for word in range(size):
            if not is_plain(forms[word]):
                forms, spaces = conllu_text.mend_tokens(forms, spaces)
                break
        loose = set(path.fragments) if path.fragments else ()
        cdef bint any_loose = len(loose) > 0
        for word in range(size):
            own = <tuple> chosen[word]
            lemma, columns = <str> own[PRINTED_LEMMA], columns_of(parsed, chosen, heads, relations, word)
            if not is_plain(lemma):
                lemma = conllu_text.mend_column(lemma)
            self.row(word, forms[word], lemma, columns, heads[word],
                     (<tuple> own[INFLECTION])[SUBTYPE] or relations[word],
                     SPACED * <bint> spaces[word] + FRAGMENT * (any_loose and word in loose)
                     + SLIP * <unsigned char> slips[<Py_ssize_t> rules[word]])
            spelled.add(forms[word], False)
            if spaces[word] and word + 1 < size:
                spelled.add(" ", False)
        self.text, self.comments = spelled.done(), None
        if segment.comments or parsed.rank:
            given, weight = conllu_text.given_comments(segment), path.weight / POINT
            self.comments = conllu_text.comments(given, forms, spaces, parsed.rank, weight)
        elif segment.opens:
            self.comments = f"{conllu_text.OPENINGS[segment.opens]}# text = {self.text.decode()}\n"
        return 0


@cython.final
cdef class Printer(Rows):
    cdef Text lines
    cdef object describer

    cdef int row(self, Py_ssize_t word, str form, str lemma, str columns, Py_ssize_t head, Py_ssize_t relation,
                 int misc) except -1:
        self.lines.add(number(word + 1), True)
        self.lines.add(form, True)
        self.lines.add(lemma, True)
        self.lines.add(columns, True)
        self.lines.add(number(head), False)
        self.lines.add(RELATION_COLUMNS[relation], False)
        if misc >= SLIP:
            return self.lines.add(misc_cells(self.describer.grammar.slips)[misc] + "\n", False)
        return self.lines.add(LINE_ENDS[misc], False)


def render(parsed):
    return encoded(parsed).decode()


def encoded(parsed):
    if not parsed.segment.forms:
        return b""
    cdef Printer printer = Printer.__new__(Printer)
    printer.lines, printer.describer = Text.__new__(Text), parsed.describer
    printer.lines.end(ROW_SIZE * len(parsed.chosen))
    printer.take(parsed)
    if printer.comments is None:
        return b"".join((b"# text = ", printer.text, b"\n", printer.lines.done(), b"\n"))
    return b"".join((printer.comments.encode(), printer.lines.done(), b"\n"))


def needs_number(parsed):
    return not parsed.segment.comments or conllu_text.given_id(parsed.segment.comments) is None


def xpos(parsed, Py_ssize_t word):
    """The MULTEXT-East tag of a word in its sentence."""
    cdef list chosen = parsed.chosen, relations = parsed.path.relations
    if not 0 <= word < len(chosen):
        raise IndexError(word)
    return columns_of(parsed, chosen, parsed.path.heads, relations, word).split("\t")[1]


cdef str columns_of(parsed, list chosen, list heads, list relations, Py_ssize_t word):
    if <Py_ssize_t> relations[word] == CASE:
        return of_preposition(parsed, chosen, heads, relations, word)
    return (<tuple> (<tuple> chosen[word])[INFLECTION])[COLUMNS]


cdef str of_preposition(parsed, list chosen, list heads, list relations, Py_ssize_t word):
    """A preposition's tag has the case that it governs, which only the tree can tell."""
    cdef Py_ssize_t between, head = heads[word] - 1
    inflection = (<tuple> chosen[word])[INFLECTION]
    columns = (<tuple> inflection)[COLUMNS]
    if head < 0:
        return columns
    case = (<tuple> (<tuple> chosen[head])[CHOSEN_READING])[OWN_CASE]
    for between in range(word + 1, head):
        if <Py_ssize_t> heads[between] == head + 1 and relations[between] in NUMERALS:
            # A numeral may take the case itself, and leave its noun the genitive.
            for each in (chosen[between].reading.case, case, "acc"):
                if "governs_" + each in (<tuple> inflection)[INFLECTED]:
                    case = each
                    break
            break
    key = with_identity(with_identity(0, columns), case)
    if (found := GOVERNING.get(key)) is not None:
        return found
    pos, tag, features = columns.split("\t")
    if pos == "ADP":
        tag = parsed.describer.multext.tag(inflection.properties | {case})
    return GOVERNING.put(key, f"{pos}\t{tag}\t{features}", (columns, case))


cdef bint is_plain(str text):
    cdef Py_UCS4 letter
    for letter in text:
        # These ranges hold nearly all of real text. They have no spaces, and never change or combine.
        if not (0x400 <= letter < 0x483 or 0x20 < letter < 0x7F or 0xA0 < letter < 0x300
                or 0x2010 <= letter < 0x2028):
            return False
    return len(text) > 0
