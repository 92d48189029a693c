from libc.stdint cimport uint16_t

cdef enum:
    MOST_CODES = 11
    CODE_ROOM = 8192
    CODE_BYTES = 1024  # for a bit of each


# Short hashes of some keys. Testing them touches no Python object, and so misses no cache.
cdef struct Codes:
    uint16_t count  # above MOST_CODES where they did not fit
    uint16_t each[MOST_CODES]


cdef class Profile:
    cdef Codes own
    cdef Codes wanted  # the other words of the lines that it heads in `index`
    cdef object index
    cdef object unlisted_in  # the last table of forms that was found to lack it
    cdef readonly dict keys  # each name that a line may call the word by, with the bit set of its senses
    cdef readonly str form
    cdef readonly str preposition  # its usual spelling, if it may be one
    cdef readonly int cases
    cdef readonly bint is_parting, is_number


cdef inline int add_code(Codes *codes, str key) except -1:
    if codes.count < MOST_CODES:
        codes.each[codes.count] = <size_t> hash(key) % <size_t> CODE_ROOM
    codes.count = min(codes.count + 1, MOST_CODES + 1)
    return 0
