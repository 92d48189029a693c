"""Applies the rules for readings to a lexeme's tags, or to a whole token.

A text has a thousand tags, but ten thousand pairs of a tag and its word's classes. So readings are made from the
tag alone, and the classes and the way of writing stay beside them, as the bundle's `extra`.
"""

cimport cython
from libc.stdint cimport uint64_t

from syntautom.base.memo cimport mixed, with_identity
from syntautom.base.records cimport record
from syntautom.morphology.expansion cimport shared
from syntautom.morphology.fields cimport CELL_MASK, GENDER, LEMMA_FORM, NUMBERED, ORIGIN, POS, PROPERTIES

from syntautom.base.matching import Matcher
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.expansion import SHAPING, expand
from syntautom.morphology.reading import Origin, Reading, in_cells

PREFERENCE = 0.01

cdef size_t CACHED = 1 << 15
cdef type READING = Reading
cdef frozenset OWN_LEMMA = frozenset({"Supr"})  # a superlative is a word of its own


@cython.final
cdef class Bundler:
    def __init__(self, rules):
        self.dictionary, self.grammemes = shared_dictionary(), rules.grammemes
        self.tag_rules, self.token_rules, self.fact_names = rules.dictionary, rules.tokens, list(rules.facts)
        self.tag_matcher = Matcher([rule.condition for rule in rules.dictionary])
        self.token_matcher = Matcher([rule.condition for rule in rules.tokens])
        self.fact_matcher, self.preferred = Matcher(rules.facts.values()), Matcher(rules.preferred)
        self.asked = SHAPING.union(*[rule.condition.names for rule in rules.dictionary])
        self.of_lexemes, self.of_tokens, self.of_tags = Memo(CACHED), Memo(CACHED), Memo(CACHED)
        self.offers, self.tag_names, self.parts = Memo(CACHED), Memo(CACHED), Memo(CACHED)

    cdef Bundle of_lexeme(self, int paradigm, tuple places, frozenset extra):
        cdef uint64_t key = with_identity(0, extra)
        for place in places:
            key = mixed(key, self.dictionary.tag_number(paradigm, place))
        found = self.of_lexemes.get(key)
        if found is not None:
            return found
        asked, shaping, rest = self.parts_of(extra)
        cdef list readings = []
        for place in places:
            readings += self.of_tag(self.dictionary.tag_number(paradigm, place), asked, shaping)
        cdef list preferred = [self.is_preferred(reading, rest) for reading in readings] if len(places) > 1 else []
        if any(preferred) and not all(preferred):
            readings = [favoured(each) if is_preferred else each for each, is_preferred in zip(readings, preferred)]
        return self.of_lexemes.put(key, Bundle(packed(readings), rest), extra)

    cdef Bundle of_token(self, frozenset properties):
        cdef uint64_t key = with_identity(0, properties)
        found = self.of_tokens.get(key)
        if found is not None:
            return found
        _, shaping, rest = self.parts_of(properties)
        cdef list readings = []
        for number in self.token_matcher.holding(properties):
            rule = self.token_rules[number]
            for pos, more in rule.offers:
                readings += expand(pos, shaping | more, None, rule.origin)
            if rule.last:
                break
        if not readings and "unknown" in properties:
            readings = expand("X", shaping, None, Origin("other"))
        return self.of_tokens.put(key, Bundle(tuple(readings), rest), properties)

    cdef frozenset facts_of(self, Bundle bundle):
        """What a word's readings in the dictionary tell the rules for whole tokens."""
        if bundle.facts is None:
            bundle.facts = shared(frozenset([
                self.fact_names[number] for own in bundle.bare
                for number in self.fact_matcher.holding(own[PROPERTIES], bundle.extra, in_all_cells(own))
            ]))
        return bundle.facts

    cdef bint is_preferred(self, reading, frozenset extra) except -1:
        return len(self.preferred.holding((<tuple> reading)[PROPERTIES], extra)) > 0

    cdef tuple parts_of(self, frozenset extra):
        """Those that choose the rules, those that shape a reading, and those that only pass into it."""
        cdef uint64_t key = with_identity(0, extra)
        return self.parts.get(key) or self.parts.put(
            key, (shared(extra & self.asked), shared(extra & SHAPING), shared(extra - SHAPING)), extra)

    cdef list of_tag(self, int number, frozenset asked, frozenset shaping):
        cdef uint64_t key = with_identity(mixed(0, number), asked), offer
        cdef list readings = self.of_tags.get(key)
        if readings is not None:
            return readings
        tag, names, readings = self.dictionary.numbered_tag(number), self.tag_names.get(mixed(0, number)), []
        if names is None:
            names = [name for grammeme in tag for name in self.grammemes.get(grammeme, ())]
            self.tag_names.put(mixed(0, number), names)
        for place in self.tag_matcher.holding(names, asked):
            rule, offer = self.tag_rules[place], mixed(with_identity(mixed(0, number), shaping), place)
            offered = self.offers.get(offer)
            if offered is None:
                offered = self.offers.put(offer, offered_by(rule, tag, shaping.union(names)), shaping)
            readings += offered
            if rule.last:
                break
        return self.of_tags.put(key, readings, asked)


cdef list offered_by(rule, frozenset tag, frozenset names):
    _, offers, wanted, _, origin = <tuple> rule
    if wanted:
        wanted = frozenset([name.rstrip("?") for name in wanted if name[-1] != "?" or name[:-1] in tag])
        wanted |= tag & OWN_LEMMA
    return [reading for pos, more in offers for reading in expand(pos, names | more, wanted, origin)]


cdef in_all_cells(own):
    return in_cells(own[CELL_MASK], own[CELL_MASK], own[GENDER], own[POS]) if own[NUMBERED] else ()


cdef favoured(reading):
    return reading._replace(origin=reading.origin._replace(weight=reading.origin.weight + PREFERENCE))


cdef tuple packed(list readings):
    """Readings that differ in their cells alone become one."""
    cdef list kept = []
    cdef Py_ssize_t place
    for reading in readings:
        for place in range(len(kept)):
            if is_alike(<tuple> kept[place], <tuple> reading):
                fields = list(kept[place])
                fields[CELL_MASK] |= (<tuple> reading)[CELL_MASK]
                kept[place] = record(READING, tuple(fields))
                break
        else:
            kept.append(reading)
    return tuple(kept)


cdef bint is_alike(tuple one, tuple other) except -1:
    """The properties hold the part of speech, the case and the form."""
    return (
        hash(one[PROPERTIES]) == hash(other[PROPERTIES]) and one[NUMBERED] == other[NUMBERED]
        and one[GENDER] == other[GENDER] and one[ORIGIN] == other[ORIGIN] and one[LEMMA_FORM] == other[LEMMA_FORM]
        and one[PROPERTIES] == other[PROPERTIES]
    )
