# The places of named tuples' fields. Compiled code reads them so, as a name costs a look-up and
# unpacking touches every field. `analyzer.pyx` checks them.

cdef enum:  # of a Reading
    POS, CASE, FORM, CELL_MASK, NUMBERED, GENDER, PROPERTIES, LEMMA_FORM, ORIGIN

cdef enum:  # of a Sense
    LEMMA, LEMMA_KEY, PARADIGM, BUNDLE, WEIGHT

cdef enum:  # of a Lexeme
    LEXEME_LEMMA, LEXEME_PARADIGM, PLACES

cdef enum:  # of a Spelled
    CLEANED, KEY, SHAPE, KNOWN, LEXEMES
