"""Applies the rules for readings to an entry's tags, or to a whole token.

A text has a thousand tags, but ten thousand pairs of a tag and its word's classes. So readings are made from the
tag alone, and the classes and the way of writing stay beside them, as the bundle's `extra`.
"""

from libc.stdint cimport uint64_t

from syntautom.base.table cimport mixed

from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.reading import SHAPING, Origin, expand

PREFERENCE = 0.01

cdef frozenset OWN_LEMMA = frozenset({"Supr"})  # a superlative is a word of its own


cdef class Bundler:
    def __init__(self, rules):
        self.dictionary, self.rules = shared_dictionary(), rules
        self.for_tags = Conditions([rule.condition for rule in rules.dictionary])
        self.for_tokens = Conditions([rule.condition for rule in rules.tokens])
        self.facts, self.preferred = Conditions(rules.facts.values()), Conditions(rules.preferred)
        self.asked = SHAPING.union(self.for_tags.numbers)
        self.preferring = frozenset(self.preferred.numbers)
        self.bundles, self.extras, self.of_patterns, self.of_tags, self.offers = Table(), {}, {}, {}, {}

    cdef Bundle of_entry(self, Pattern pattern, frozenset written, frozenset classes):
        cdef uint64_t key = mixed(mixed(pattern.tags, hash(written)), hash(classes))
        cdef Bundle bundle = self.bundles.find(key)
        if bundle is not None:
            return bundle
        if (written, classes) not in self.extras:
            extra = written | classes
            self.extras[written, classes] = extra - SHAPING, extra & self.asked, extra & self.preferring
        extra, asked, preferring = self.extras[written, classes]
        if (found := self.of_patterns.get((pattern.tags, asked, preferring))) is None:
            found = self.of_patterns[pattern.tags, asked, preferring] = self.of_pattern(pattern, asked, preferring)
        bundle = Bundle(found[0], extra)
        bundle.is_preferred = found[1]
        return self.bundles.keep(key, bundle)

    cdef tuple of_pattern(self, Pattern pattern, frozenset asked, frozenset preferring):
        """Its readings, and whether the first is preferred."""
        cdef list readings = []
        for place in pattern.places:
            readings += self.of_tag(self.dictionary.tag_number(pattern.paradigm, place), asked)
        cdef list preferred = [bool(self.preferred.holding(each.properties, preferring)) for each in readings]
        if len(pattern.places) > 1 and any(preferred) and not all(preferred):
            readings = [favoured(each) if is_preferred else each for each, is_preferred in zip(readings, preferred)]
        return packed(readings), any(preferred[:1])

    cdef Bundle of_token(self, list parts):
        """The token's properties are these frozen sets together."""
        cdef uint64_t key = 1
        for part in parts:
            key = mixed(key, hash(part)) if <frozenset> part else key
        if (found := self.bundles.find(key)) is not None:
            return found
        cdef frozenset properties = frozenset().union(*parts), shaping = properties & SHAPING
        cdef list readings = []
        for number in self.for_tokens.holding(properties):
            rule = self.rules.tokens[number]
            if (rule.origin, shaping) not in self.offers:
                self.offers[rule.origin, shaping] = [
                    reading for pos, more in rule.offers for reading in expand(pos, shaping | more, None, rule.origin)]
            readings += self.offers[rule.origin, shaping]
            if rule.last:
                break
        if not readings and "unknown" in properties:
            readings = expand("X", shaping, None, Origin("other"))
        return self.bundles.keep(key, Bundle(tuple(readings), properties - SHAPING))

    cdef frozenset facts_of(self, Bundle bundle):
        """What a word's readings in the dictionary tell the rules for whole tokens."""
        if bundle.facts is None:
            names = list(self.rules.facts)
            bundle.facts = frozenset([
                names[number] for own in bundle.bare
                for number in self.facts.holding(own.properties, own.in_any_cell(), bundle.extra)
            ])
        return bundle.facts

    cdef list of_tag(self, int number, frozenset asked):
        cdef list readings = self.of_tags.get((number, asked))
        if readings is not None:
            return readings
        tag, shaping, readings = self.dictionary.numbered_tag(number), asked & SHAPING, []
        names = shaping.union(*[self.rules.grammemes.get(grammeme, ()) for grammeme in tag])
        for place in self.for_tags.holding(names, asked):
            rule = self.rules.dictionary[place]
            if (number, place, shaping) not in self.offers:
                self.offers[number, place, shaping] = offered_by(rule, tag, names)
            readings += self.offers[number, place, shaping]
            if rule.last:
                break
        self.of_tags[number, asked] = readings
        return readings


cdef list offered_by(rule, frozenset tag, frozenset names):
    wanted = rule.lemma_form
    if wanted:
        wanted = frozenset([name.rstrip("?") for name in wanted if name[-1] != "?" or name[:-1] in tag])
        wanted |= tag & OWN_LEMMA
    return [reading for pos, more in rule.offers for reading in expand(pos, names | more, wanted, rule.origin)]


cdef favoured(reading):
    return reading._replace(origin=reading.origin._replace(weight=reading.origin.weight + PREFERENCE))


cdef tuple packed(list readings):
    """Readings that differ in their cells alone become one. The properties hold the first three fields."""
    cdef dict kept = {}
    for reading in readings:
        other = kept.setdefault(key := reading[4:], reading)
        if reading.cells & ~other.cells:
            kept[key] = tuple.__new__(type(other), (*other[:3], other.cells | reading.cells, *key))
    return tuple(kept.values())
