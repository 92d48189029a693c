"""Reads a sentence in capitals as it would most likely be typed otherwise."""

from syntautom.segmenter.segment import Segment
from syntautom.words.vocabulary import Vocabulary


def quieted(vocabulary: Vocabulary, segment: Segment) -> Segment:
    if not segment.text.isupper() or sum(len(form) > 2 and form.isalpha() for form in segment.forms) < 2:
        return segment
    forms = [_quiet(vocabulary, form, place == 0) for place, form in enumerate(segment.forms)]
    return segment.with_forms(forms)


def _quiet(vocabulary: Vocabulary, form: str, is_first: bool) -> str:
    readings = [sense.bundle.readings[0] for sense in vocabulary.token(form.lower()).senses]
    properties = readings[0].properties
    if {"abbreviation", "PROPN"} <= properties or "native" not in properties:
        return form
    # A name that is spelled like a common word is left for the context to decide.
    is_name = all(reading.pos == "PROPN" for reading in readings) or "unknown" in properties
    return form.capitalize() if is_first or is_name else form.lower()
