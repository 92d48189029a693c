"""Gives a written word all its readings."""

cimport cython
from libc.stdint cimport uint64_t

from syntautom.base.memo cimport mixed, with_identity
from syntautom.base.records cimport record
from syntautom.morphology.bundles cimport Bundle
from syntautom.morphology.expansion cimport shared, union
from syntautom.morphology.fields cimport (
    BUNDLE,
    CLEANED,
    LEMMA,
    LEMMA_FORM,
    LEXEMES,
    ORIGIN,
    PARADIGM,
    PLACES,
    POS,
    WEIGHT,
)
from syntautom.morphology.spelled cimport fold

import re
import unicodedata
from functools import lru_cache

from syntautom.base import spelling
from syntautom.morphology.bundling import PREFERENCE
from syntautom.morphology.dictionary import CLOSED, shared_dictionary
from syntautom.morphology.expansion import expand
from syntautom.morphology.lemmas import LONGEST_ACRONYM, corrected, recased
from syntautom.morphology.lexemes import Lexeme, Sense, Spelled
from syntautom.morphology.reading import Origin, Reading
from syntautom.morphology.rules import ReadingRules
from syntautom.morphology.wordlists import Classes, Words

assert [len(each._fields) - 1 for each in (Reading, Sense, Lexeme, Spelled)] == [ORIGIN, WEIGHT, PLACES, LEXEMES]

_CACHED = 1 << 15
_USER_WORD_WEIGHT = 6.0
_ROMAN = re.compile("[IVXLCDM]+").fullmatch
_NUMBER = re.compile(r"[-+−]?\d+(?:[.,:/ \u00a0\u202f–—-]\d+)*").fullmatch
_NO_LEMMAS = frozenset({"Abbr", "Erro", "Dist", "Infr", "Arch", "Litr", "Supr"})  # unless they are asked for
cdef frozenset _NOTHING = frozenset()
cdef frozenset UNKNOWN = frozenset({"unknown"})
cdef type SENSE = Sense
# How a plain word is written, by whether it has a capital and whether it is known.
cdef tuple PLAIN = tuple([
    shared(frozenset({"native", *capital, *unknown})) for capital in ([], ["capital"]) for unknown in (["unknown"], [])
])


@cython.final
cdef class Morphology:
    def __init__(self, rule_folders=(), overlays=()):
        self.classes = Classes(overlays)
        self.rules = ReadingRules(rule_folders, self.classes.names)
        self.words = Words(overlays, self.rules.properties)
        self.classes.add_lemmas(self.rules.asked)
        self.listed, self.declined, self.lemmas = self.words.forms, self.words.declined, self.words.lemmas
        self.dictionary, self.bundler, self.lemma_places = shared_dictionary(), Bundler(self.rules), Memo(_CACHED)
        self.name_endings, self.of_name = self.words.name_endings, lru_cache(_CACHED)(self._bundle_name)

    cpdef list senses(self, word):
        cdef str key, shape, lemma_key
        cdef list lexemes
        cdef bint known
        cdef Bundle bundle
        _, key, shape, known, lexemes = <tuple> word
        folded = fold(key)
        cdef bint plain = shape == "aa" or shape == "Aa"
        listed = self.listed.get(key) or self.listed.get(folded)
        if not known and listed is None and (listed := self.words.by_pattern(folded)):
            return self._listed(listed, self.written(word, True))
        if folded in self.declined:
            lexemes, known = self.declined[folded] + lexemes * known, True
        elif not plain:
            listed, lexemes = self._unusual(word, listed)
            known = known or lexemes is not word.lexemes and len(lexemes) > 0
        known |= listed is not None
        cdef frozenset written = PLAIN[2 * (shape == "Aa") + known] if plain else self.written(word, known)
        cdef list senses = self._listed(listed, written) if listed else []
        for lexeme in lexemes if not listed or listed.with_dictionary else []:
            lemma, paradigm, places = <tuple> lexeme
            lemma_key = fold(lemma)
            bundle = self.bundler.of_lexeme(paradigm, places, union(written, self.classes.of(lemma_key)))
            if bundle.bare:
                senses.append(record(SENSE, (lemma, lemma_key, paradigm, bundle, 0)))
        if len(senses) > 1:
            self.favour_preferred(senses)
        if not known and "capital" in written and "native" in written and not word.cleaned.isupper():
            senses += self._named(key, written)
        if not listed or ("capital" in written and not listed.by_user):
            for sense in senses if known and "capital" in written else ():
                written = union(written, self.bundler.facts_of((<tuple> sense)[BUNDLE]))
            written = union(written, self.classes.of(folded))
            bundle = self.bundler.of_token(written if senses else union(written, UNKNOWN))
            if bundle.bare:
                senses.append(record(SENSE, (key, folded, -1, bundle, 0)))
        return senses

    cpdef str lemma(self, str cleaned, sense, reading, frozenset properties):
        """The lemma to print, given the form as `spelling.clean` leaves it."""
        cdef str lemma = (<tuple> sense)[LEMMA], pos = (<tuple> reading)[POS]
        cdef frozenset wanted = (<tuple> reading)[LEMMA_FORM]
        cdef int paradigm = (<tuple> sense)[PARADIGM]
        if wanted is None:
            if pos == "PROPN" or not spelling.is_native(cleaned):
                return cleaned.removesuffix(".") if "initial" in properties else cleaned
            lemma = cleaned.lower()
        elif wanted and paradigm >= 0 and not lemma[0].isdigit():
            lemma = self.nearest_lemma(cleaned, lemma, paradigm, wanted)
        if lemma in self.lemmas:
            lemma = corrected(lemma, self.lemmas[lemma], cleaned, properties)
        if not ends_plainly(cleaned) and (
                "-" in cleaned or len(cleaned) > 1 and not cleaned[1:].islower() and cleaned[-1] != "."):
            return recased(lemma, cleaned, properties)
        return lemma[0].upper() + lemma[1:] if pos == "PROPN" else lemma

    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, frozenset wanted):
        cdef uint64_t key = with_identity(mixed(0, paradigm), wanted)
        cdef list places = self.lemma_places.get(key)
        if places is None:
            places = self.lemma_places.put(key, self._find_lemma_places(paradigm, wanted), wanted)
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

    cdef int favour_preferred(self, list senses) except -1:
        """The weights cannot tell apart two senses with one lemma."""
        cdef list lemmas = [(<tuple> sense)[LEMMA] for sense in senses]
        cdef Bundle bundle
        for place, sense in enumerate(senses):
            bundle = (<tuple> sense)[BUNDLE]
            if lemmas.count(lemmas[place]) > 1 and self.bundler.is_preferred(bundle.bare[0], bundle.extra):
                senses[place] = record(SENSE, (<tuple> sense)[:WEIGHT] + (PREFERENCE,))
        return 0

    def _unusual(self, word, listed):
        """Initials, abbreviations with their stop, and ordinals in digits."""
        stem, _, ending = word.key.rpartition("-")
        if word.shape == "A." and not (listed and listed.by_user):
            return None, []
        if word.shape == "A" and listed and not listed.by_user:  # a lone capital is not short for another word
            kept = [each for each in listed.readings if each[0] == word.key and "abbreviation" not in each[2]]
            return listed._replace(readings=kept) if kept else None, word.lexemes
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
            return listed, [each._replace(lemma=lemma) for each in ordinals]
        if word.shape == "AA" and len(word.key) <= LONGEST_ACRONYM:
            if listed and not listed.by_user and "abbreviation" in listed.readings[0][2] and len(word.key) == 2:
                listed = None  # two capitals are more often an acronym than a unit or a day
            return listed, self._acronyms(word.lexemes) if word.known else []
        if word.shape in ("AAa", "AAaa"):  # an acronym with its ending
            acronym = word.key[:sum(map(str.isupper, word.cleaned))]
            return listed, [each for each in word.lexemes if each.lemma == acronym] or word.lexemes
        return listed, list(word.lexemes) if stem and self._is_sure(word, stem, ending) else word.lexemes

    def _is_sure(self, word, first, last):
        """A compound is as good as known if its first part declines, or is digits or Latin before a known word."""
        if spelling.is_native(first):
            return not any([fold(each.lemma).startswith(fold(first)) for each in word.lexemes])
        return len(last) > 2 and word.cleaned[-1].islower() and last in self.dictionary

    def _acronyms(self, lexemes):
        """Where the dictionary has an acronym, a word in capitals is no noun or verb that is spelled the same."""
        tags = [self.dictionary.tag(each.paradigm, each.places[0]) for each in lexemes]
        is_acronym = [{"NOUN", "Fixd"} <= tag and not tag.isdisjoint(("Orgn", "Geox")) for tag in tags]
        kept = [each for each, tag, own in zip(lexemes, tags, is_acronym) if own or not tag.isdisjoint(CLOSED)]
        return kept if any(is_acronym) else lexemes

    cdef frozenset written(self, word, bint known):
        cdef str text = (<tuple> word)[CLEANED], bare = text.removesuffix(".") or text
        native = bool(spelling.is_native(bare))
        if native or _NUMBER(bare):
            kind = "native" if native else "digits"
        elif any(map(str.isalnum, text)):
            is_foreign = not (known and word.lexemes) and all(letter.isalpha() or letter in "-'’" for letter in bare)
            kind = "foreign" if is_foreign else "mixed"
        else:
            kind = "mark" if all(unicodedata.category(letter)[0] == "P" for letter in text) else "sign"
        facts = {
            kind: True,
            "capital": text[:1].isupper(),
            "unknown": not known and kind not in ("digits", "mark", "sign"),
            "letter": len(bare) == 1 and bare.isalpha(),
            "dotted": bare != text,
            "roman": bool(_ROMAN(bare)),
            "mention": kind == "mixed" and text[0] == "@",
            "short_capitals": word.shape == "AA" and len(text) <= LONGEST_ACRONYM,
        }
        return shared(frozenset([name for name, holds in facts.items() if holds]))

    def _named(self, str key, written):
        """Guesses for an unknown name, from its longest listed ending."""
        for length in range(min(len(key) - 3, 3), 0, -1):
            if key[-length:] in self.name_endings:
                found = [(key[:-length] + ending, bundle) for ending, bundle in self.of_name(key[-length:], written)]
                return [record(SENSE, (lemma, fold(lemma), -1, bundle, 0)) for lemma, bundle in found]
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
            key = spelling.fold(lemma)
            readings = expand(pos, names | written | self.classes.of(key), _NOTHING, origin)
            senses.append(Sense(lemma, key, -1, Bundle(tuple(readings))))
        return senses

    def _find_lemma_places(self, paradigm, wanted):
        tags, unwanted = enumerate(self.dictionary.tags(paradigm)), _NO_LEMMAS - wanted
        found = [place for place, tag in tags if wanted <= tag and tag.isdisjoint(unwanted)]
        return found[:1] if "ADJS" in wanted else found  # the later short forms are superlatives, untagged


cdef bint ends_plainly(str word) noexcept:
    """Whether it is a letter and then small letters alone, as most words are."""
    cdef Py_ssize_t place
    for place in range(1, len(word)):
        if not word[place].islower():
            return False
    return len(word) > 1 and word[0].isalpha()
