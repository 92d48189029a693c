# The places of named tuples' fields, as in `morphology/fields.pxd`. `choosing.pyx` checks them.

cdef enum:  # of a Chosen
    PRINTED_LEMMA, INFLECTION, SENSE, CHOSEN_READING, RIVALS

cdef enum:  # of an Inflection
    INFLECTED, FEATURES, ATTRIBUTES, COLUMNS, SLASHED, IN_CONTEXT, SUBTYPE
