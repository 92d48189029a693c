from libc.stdint cimport uint64_t

cdef enum:
    CACHE_LINE = 64


cdef extern from *:
    """
    #if defined(_MSC_VER)
    #include <intrin.h>
    static __inline int lowest_bit(unsigned __int64 bits) {
        unsigned long place;
        _BitScanForward64(&place, bits);
        return place;
    }
    #define prefetch(address) ((void)(address))
    #else
    #define prefetch __builtin_prefetch
    #define lowest_bit __builtin_ctzll
    #endif
    """
    int lowest_bit(uint64_t bits) noexcept nogil
    void prefetch(const void *address) noexcept nogil


cdef inline void ask_all(const void *start, size_t size) noexcept nogil:
    """Starts the bytes on their way to the processor's cache."""
    cdef size_t place = <size_t> start // CACHE_LINE * CACHE_LINE
    while place < <size_t> start + size:
        prefetch(<const void *> place)
        place += CACHE_LINE
