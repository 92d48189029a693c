"""Gives a written word all its readings."""

from libc.stdint cimport uint64_t

from syntautom.base.table cimport mixed, text_key
from syntautom.morphology.senses cimport Bundle, Sense, new_sense
from syntautom.morphology.spelled cimport fold

import re
import unicodedata
from functools import cache

from syntautom.base import spelling
from syntautom.morphology.bundling import PREFERENCE
from syntautom.morphology.dictionary import CLOSED, shared_dictionary
from syntautom.morphology.lemmas import LONGEST_ACRONYM, corrected, recased
from syntautom.morphology.reading import Origin, expand
from syntautom.morphology.rules import ReadingRules
from syntautom.morphology.wordlists import Classes, Words

_USER_WORD_WEIGHT = 6.0
_ROMAN = re.compile("[IVXLCDM]+").fullmatch
_NUMBER = re.compile(r"[-+−]?\d+(?:[.,:/ \u00a0\u202f–—-]\d+)*").fullmatch
_NO_LEMMAS = frozenset({"Abbr", "Erro", "Dist", "Infr", "Arch", "Litr", "Supr"})  # unless they are asked for
cdef frozenset _NOTHING = frozenset()
cdef frozenset UNKNOWN = frozenset({"unknown"})
cdef size_t MOST_ROWS = 120_000
# How a plain word is written, by whether it has a capital and whether it is known.
cdef tuple PLAIN = tuple([
    frozenset({"native", *capital, *unknown}) for capital in ([], ["capital"]) for unknown in (["unknown"], [])
])


cdef class Morphology:
    def __init__(self, rule_folders=(), overlays=()):
        self.classes = Classes(overlays)
        self.rules = ReadingRules(rule_folders, self.classes.names)
        self.words = Words(overlays, self.rules.properties)
        self.classes.add_lemmas(self.rules.asked)
        self.listed, self.declined, self.lemmas = self.words.forms, self.words.declined, self.words.lemmas
        self.dictionary, self.bundler = shared_dictionary(), Bundler(self.rules)
        self.name_endings, self.of_names = self.words.name_endings, {}
        self.rows, self.lemma_places = Table(most=MOST_ROWS), Table()

    cpdef list senses(self, Spelled word):
        cdef list entries = word.entries, parts
        cdef bint known = word.known, plain = word.shape == "aa" or word.shape == "Aa"
        cdef Bundle bundle
        cdef Entry entry
        cdef Lemma row
        listed = self.listed.get(word.key) or self.listed.get(word.folded)
        if not known and listed is None and (listed := self.words.by_pattern(word.folded)):
            return self._listed(listed, self.written(word, True))
        if word.folded in self.declined:
            entries, known = self.declined[word.folded] + entries * known, True
        elif not plain:
            listed, entries = self._unusual(word, listed)
            known = known or entries is not word.entries and len(entries) > 0
        known |= listed is not None
        cdef frozenset written = PLAIN[2 * (word.shape == "Aa") + known] if plain else self.written(word, known)
        cdef list senses = self._listed(listed, written) if listed else []
        for entry in entries if not listed or listed.with_dictionary else []:
            row = self.row(None, entry)
            bundle = self.bundler.of_entry(entry.pattern, written, row.classes)
            if bundle.count:
                senses.append(new_sense(row, entry.pattern.paradigm, bundle))
        favour_preferred(senses)
        cdef bint has_capital = "capital" in written
        if not known and has_capital and "native" in written and not word.cleaned.isupper():
            senses += self._named(word.key, written)
        if not listed or has_capital and not listed.by_user:
            parts = [written, self.classes.of(word.folded), _NOTHING if senses else UNKNOWN]
            if known and has_capital:
                parts += [self.bundler.facts_of(sense.bundle) for sense in senses]
            bundle = self.bundler.of_token(parts)
            if bundle.count:
                senses.append(new_sense(self.row(word.key), -1, bundle))
        return senses

    cdef Lemma row(self, str lemma, Entry entry=None):
        """That of a lemma, or else of an entry's."""
        cdef uint64_t key = entry.key(0, False) if lemma is None else text_key(0, lemma, 0, len(lemma))
        cdef Lemma row = <Lemma> self.rows.find(key)
        if row is None:
            row = Lemma.__new__(Lemma)
            row.text = entry.lemma if lemma is None else lemma
            row.key = fold(row.text)
            row.classes = self.classes.of(row.key)
            self.rows.keep(key, row)
        return row

    cdef str lemma(self, str cleaned, str lemma, int paradigm, frozenset wanted, bint is_name, frozenset properties):
        """The lemma to print. `cleaned` is the form, and `wanted` is the `lemma_form` of its reading."""
        if wanted is None:
            if is_name or not spelling.is_native(cleaned):
                return cleaned.removesuffix(".") if "initial" in properties else cleaned
            lemma = cleaned.lower()
        elif wanted and paradigm >= 0 and not lemma[0].isdigit():
            lemma = self.nearest_lemma(cleaned, lemma, paradigm, wanted)
        if lemma in self.lemmas:
            lemma = corrected(lemma, self.lemmas[lemma], cleaned, properties)
        if not ends_plainly(cleaned) and (
                "-" in cleaned or len(cleaned) > 1 and not cleaned[1:].islower() and cleaned[-1] != "."):
            return recased(lemma, cleaned, properties)
        return lemma[0].upper() + lemma[1:] if is_name else lemma

    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, frozenset wanted):
        cdef uint64_t key = mixed(hash(wanted), paradigm)
        cdef list places = self.lemma_places.find(key)
        if places is None:
            places = self.lemma_places.keep(key, self._find_lemma_places(paradigm, wanted))
        cdef Py_ssize_t longest = -1, common
        cdef str best = lemma, form
        if places and places[0] == 0 and (len(places) == 1 or "-" in lemma):  # a compound need not inflect at its end
            return lemma
        if len(places) < 2:
            return self.dictionary.form(lemma, paradigm, places[0]) if places else lemma
        typed = fold(typed.lower())
        for place in places:
            candidate = self.dictionary.form(lemma, paradigm, place)
            form, common = fold(candidate), 0
            while common < min(len(form), len(typed)) and form[common] == typed[common]:
                common += 1
            if common > longest:
                best, longest = candidate, common
        return best

    def _unusual(self, Spelled word, listed):
        """Initials, abbreviations with their stop, and ordinals in digits."""
        stem, _, ending = word.key.rpartition("-")
        if word.shape == "A." and not (listed and listed.by_user):
            return None, []
        if word.shape == "A" and listed and not listed.by_user:  # a lone capital is not short for another word
            kept = [each for each in listed.readings if each[0] == word.key and "abbreviation" not in each[2]]
            return listed._replace(readings=kept) if kept else None, word.entries
        if stem and not listed and ending.endswith(".") and (own := self.listed.get(ending)):
            readings = [each for each in own.readings if each[1] == "ADJ"] or own.readings
            readings = [(f"{stem}-{lemma}", *rest) for lemma, *rest in readings]
            return own._replace(readings=readings), []
        if word.key.endswith(".") and spelling.is_native(word.key[:-1]):
            short = word.key[:-1]
            if len(short) == 1:
                return listed, []
            return listed or self.words.forms.get(short), self.dictionary.known(short)
        if not stem and len(bare := word.key.lstrip("0123456789")) > 1 and bare != word.key:  # typed with no hyphen
            stem, ending = word.key.removesuffix(bare), bare
        if stem[-1:].isdigit() and ending in self.words.ordinal_endings:
            lemma = f"{stem}-{next(iter(self.words.ordinal_endings))}"
            like = (each for form in self.words.ordinal_endings[ending] for each in self.dictionary.known(form))
            ordinals = (each for each in like if "Anum" in self.dictionary.tag(each.paradigm, each.places[0]))
            return listed, [each.named(lemma) for each in ordinals]
        if word.shape == "AA" and len(word.key) <= LONGEST_ACRONYM:
            if listed and not listed.by_user and "abbreviation" in listed.readings[0][2] and len(word.key) == 2:
                listed = None  # two capitals are more often an acronym than a unit or a day
            return listed, self._acronyms(word.entries) if word.known else []
        if word.shape in ("AAa", "AAaa"):  # an acronym with its ending
            acronym = word.key[:sum(map(str.isupper, word.cleaned))]
            return listed, [each for each in word.entries if each.lemma == acronym] or word.entries
        return listed, list(word.entries) if stem and self._is_sure(word, stem, ending) else word.entries

    def _is_sure(self, word, first, last):
        """A compound is as good as known if its first part declines, or is digits or Latin before a known word."""
        if spelling.is_native(first):
            return not any([fold(each.lemma).startswith(fold(first)) for each in word.entries])
        return len(last) > 2 and word.cleaned[-1].islower() and last in self.dictionary

    def _acronyms(self, entries):
        """Where the dictionary has an acronym, a word in capitals is no noun or verb that is spelled the same."""
        tags = [self.dictionary.tag(each.paradigm, each.places[0]) for each in entries]
        is_acronym = [{"NOUN", "Fixd"} <= tag and not tag.isdisjoint(("Orgn", "Geox")) for tag in tags]
        kept = [each for each, tag, own in zip(entries, tags, is_acronym) if own or not tag.isdisjoint(CLOSED)]
        return kept if any(is_acronym) else entries

    cdef frozenset written(self, Spelled word, bint known):
        cdef str text = word.cleaned, bare = text.removesuffix(".") or text
        native = bool(spelling.is_native(bare))
        if native or _NUMBER(bare):
            kind = "native" if native else "digits"
        elif any(map(str.isalnum, text)):
            is_foreign = not (known and word.entries) and all(letter.isalpha() or letter in "-'’" for letter in bare)
            kind = "foreign" if is_foreign else "mixed"
        else:
            kind = "mark" if all(unicodedata.category(letter)[0] == "P" for letter in text) else "sign"
        cdef int facts = (
            text[:1].isupper() | (not known and kind not in ("digits", "mark", "sign")) << 1
            | (len(bare) == 1 and bare.isalpha()) << 2 | (bare != text) << 3 | (_ROMAN(bare) is not None) << 4
            | (kind == "mixed" and text[0] == "@") << 5 | (word.shape == "AA" and len(text) <= LONGEST_ACRONYM) << 6
            | (kind == "digits" and bare.isdigit()) << 7)
        return _written(kind, facts)

    def _named(self, str key, written):
        """Guesses for an unknown name, from its longest listed ending."""
        for length in range(min(len(key) - 3, 3), 0, -1):
            if (ending := key[-length:]) in self.name_endings:
                if (ending, written) not in self.of_names:
                    self.of_names[ending, written] = self._bundle_name(ending, written)
                found = self.of_names[ending, written]
                return [new_sense(self.row(key[:-length] + own), -1, bundle) for own, bundle in found]
        return []

    def _bundle_name(self, ending, written):
        listed = self.name_endings[ending]
        origin = Origin("name_ending", -0.5, listed.place.file, listed.place.line)
        return [
            (lemma.strip("_"), Bundle(tuple(expand(pos, names | written, _NOTHING, origin))))
            for lemma, pos, names in listed.readings
        ]

    def _listed(self, listed, written):
        weight = _USER_WORD_WEIGHT * (listed.by_user and listed.with_dictionary)
        origin = Origin("listed", weight, listed.place.file, listed.place.line)
        senses = []
        for lemma, pos, names in listed.readings:
            row = self.row(lemma)
            bundle = Bundle(tuple(expand(pos, names | written | row.classes, _NOTHING, origin)))
            bundle.is_preferred = bool(self.bundler.preferred.holding(bundle.bare[0].properties))
            senses.append(new_sense(row, -1, bundle))
        return senses

    def _find_lemma_places(self, paradigm, wanted):
        tags, unwanted = enumerate(self.dictionary.tags(paradigm)), _NO_LEMMAS - wanted
        found = [place for place, tag in tags if wanted <= tag and tag.isdisjoint(unwanted)]
        return found[:1] if "ADJS" in wanted else found  # the later short forms are superlatives, untagged


@cache
def _written(kind, facts):
    names = ("capital", "unknown", "letter", "dotted", "roman", "mention", "short_capitals", "whole_number")
    return frozenset([kind, *[name for place, name in enumerate(names) if facts >> place & 1]])


cdef int favour_preferred(list senses) except -1:
    """The weights cannot tell apart two senses with one lemma."""
    cdef Sense sense, other
    for sense in senses:
        for other in senses if sense.bundle.is_preferred else ():
            if other is not sense and other.row.text == sense.row.text:
                sense.weight = PREFERENCE
    return 0


cdef bint ends_plainly(str word) noexcept:
    """Whether it is a letter and then small letters alone, as most words are."""
    cdef Py_ssize_t place
    for place in range(1, len(word)):
        if not word[place].islower():
            return False
    return len(word) > 1 and word[0].isalpha()
