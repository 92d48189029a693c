"""Gives a written word all its readings."""

from syntautom.base.records cimport record
from syntautom.morphology.spelled cimport fold

import re
import unicodedata
from functools import lru_cache

from syntautom.base import spelling
from syntautom.morphology.dictionary import CLOSED, shared_dictionary
from syntautom.morphology.expansion import expand, pack, shared
from syntautom.morphology.lemmas import LONGEST_ACRONYM, corrected, recased
from syntautom.morphology.lexemes import Bundle, Sense
from syntautom.morphology.reading import Origin
from syntautom.morphology.rules import ReadingRules
from syntautom.morphology.wordlists import Classes, Words

_CACHED = 1 << 15
_USER_WORD_WEIGHT = 6.0
_PREFERENCE = 0.01
_ROMAN = re.compile("[IVXLCDM]+").fullmatch
_NUMBER = re.compile(r"[-+−]?\d+(?:[.,:/ \u00a0\u202f–—-]\d+)*").fullmatch
_NO_LEMMAS = frozenset({"Abbr", "Erro", "Dist", "Infr", "Arch", "Litr", "Supr"})  # unless they are asked for
cdef frozenset _NOTHING = frozenset()
cdef list NO_ENDINGS = []
cdef type SENSE = Sense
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
        self.members, self.class_endings, self.with_endings = self.classes.members, {}, {}
        for ending in sorted(self.classes.endings, key=len, reverse=True):
            self.class_endings.setdefault(ending[-1], []).append(ending)
        self.dictionary = shared_dictionary()
        # Every new form asks these, so they get the cache that is written in C, and not cachetools.
        self.of_tag = lru_cache(_CACHED)(self.rules.of_tag)
        self.of_tags = lru_cache(_CACHED)(self._bundle_tags)
        self.of_token = lru_cache(_CACHED)(self._bundle_token)
        self.facts_of = lru_cache(_CACHED)(self.rules.facts_of)
        self.is_preferred = lru_cache(_CACHED)(self.rules.is_preferred)
        self.of_name = lru_cache(_CACHED)(self._bundle_name)
        self.lemma_places = lru_cache(_CACHED)(self._find_lemma_places)

    cpdef list senses(self, word):
        cdef str key, shape, lemma_key
        cdef list lexemes
        cdef bint known
        cdef int paradigm
        _, key, shape, known, lexemes = <tuple> word
        folded = fold(key)
        cdef bint plain = shape == "aa" or shape == "Aa"
        listed = self.listed.get(key) or self.listed.get(folded)
        if not known and listed is None and (listed := self.words.by_pattern(folded)):
            return self._listed(listed, self._written(word, True))
        if folded in self.declined:
            lexemes, known = self.declined[folded] + lexemes * known, True
        elif not plain:
            listed, lexemes = self._unusual(word, listed)
            known = known or lexemes is not word.lexemes and len(lexemes) > 0
        known |= listed is not None
        cdef frozenset written = PLAIN[2 * (shape == "Aa") + known] if plain else self._written(word, known)
        cdef list senses = self._listed(listed, written) if listed else []
        for lexeme in lexemes if not listed or listed.with_dictionary else []:
            lemma, paradigm, places = <tuple> lexeme
            lemma_key = fold(lemma)
            tags = [self.dictionary.tag(paradigm, place) for place in <tuple> places]
            bundle = self.of_tags(written, self.classes_of(lemma_key), *tags)
            if bundle.readings:
                senses.append(record(SENSE, (lemma, lemma_key, paradigm, bundle, 0)))
        if len(senses) > 1:
            self.favour_preferred(senses)
        if not known and "capital" in written and "native" in written and not word.cleaned.isupper():
            senses += self._named(key, written)
        if not listed or ("capital" in written and not listed.by_user):
            for sense in senses if known and "capital" in written else ():
                written |= self.facts_of(sense.bundle)
            whole = self.of_token(written, self.classes_of(folded), not senses)
            if whole.readings:
                senses.append(record(SENSE, (key, folded, -1, whole, 0)))
        return senses

    cpdef str lemma(self, str cleaned, sense, reading, frozenset properties):
        """The lemma to print, given the form as `spelling.clean` leaves it."""
        cdef str lemma = sense.lemma
        pos, wanted = reading.pos, reading.lemma_form
        if wanted is None:
            if pos == "PROPN" or not spelling.is_native(cleaned):
                return cleaned.removesuffix(".") if "initial" in properties else cleaned
            lemma = cleaned.lower()
        elif wanted and sense.paradigm >= 0 and not lemma[0].isdigit():
            lemma = self.nearest_lemma(cleaned, lemma, sense.paradigm, wanted)
        if lemma in self.lemmas:
            lemma = corrected(lemma, self.lemmas[lemma], cleaned, properties)
        if "-" in cleaned or len(cleaned) > 1 and not cleaned[1:].islower() and cleaned[-1] != ".":
            return recased(lemma, cleaned, properties)
        return lemma[0].upper() + lemma[1:] if pos == "PROPN" else lemma

    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, wanted):
        cdef list places = self.lemma_places(paradigm, wanted)
        cdef Py_ssize_t longest = -1, common
        cdef str best = lemma, form
        if places and places[0] == 0 and "-" in lemma:  # a compound need not inflect at its end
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
        cdef list lemmas = [sense.lemma for sense in senses]
        for place, sense in enumerate(senses):
            if lemmas.count(lemmas[place]) > 1 and self.is_preferred(sense.bundle.readings[0].properties):
                senses[place] = sense._replace(weight=_PREFERENCE)
        return 0

    cdef frozenset classes_of(self, str lemma):
        cdef frozenset listed = self.members.get(lemma, _NOTHING)
        cdef str ending
        for ending in <list> self.class_endings.get(lemma[-1:], NO_ENDINGS):
            if lemma.endswith(ending):  # the longest, which implies the others
                found = self.with_endings.get((listed, ending))
                if found is None:
                    found = self.with_endings[listed, ending] = shared(self.classes.of(lemma))
                return found
        return listed

    def _bundle_token(self, written, classes, is_all_there_is):
        return Bundle(self.rules.of_token(written | classes | ({"unknown"} if is_all_there_is else set())))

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

    def _written(self, word, known):
        text = word.cleaned
        bare = text.removesuffix(".") or text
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
        return frozenset(name for name, holds in facts.items() if holds)

    def _named(self, str key, written):
        """Guesses for an unknown name, from its longest listed ending."""
        for length in range(min(len(key) - 3, 3), 0, -1):
            if key[-length:] in self.words.name_endings:
                found = [(key[:-length] + ending, bundle) for ending, bundle in self.of_name(key[-length:], written)]
                return [record(SENSE, (lemma, fold(lemma), -1, bundle, 0)) for lemma, bundle in found]
        return []

    def _bundle_name(self, ending, written):
        listed = self.words.name_endings[ending]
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

    def _bundle_tags(self, written, classes, *tags):
        extra = shared(written | classes)
        readings = [reading for tag in tags for reading in self.of_tag(tag, extra)]
        preferred = [self.is_preferred(reading.properties) for reading in readings] if len(tags) > 1 else ()
        if any(preferred) and not all(preferred):
            readings = [
                each._replace(origin=each.origin._replace(weight=each.origin.weight + _PREFERENCE * is_preferred))
                for each, is_preferred in zip(readings, preferred)
            ]
        return Bundle(pack(readings))

    def _find_lemma_places(self, paradigm, wanted):
        tags = enumerate(self.dictionary.tags(paradigm))
        found = [place for place, tag in tags if wanted <= tag and tag.isdisjoint(_NO_LEMMAS - wanted)]
        return found[:1] if "ADJS" in wanted else found  # the later short forms are superlatives, untagged
