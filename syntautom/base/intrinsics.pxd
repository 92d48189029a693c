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
    /* GCC drops the calls of a function that does nothing but prefetch, unless it seems to do more. */
    #define prefetch(address) do { __builtin_prefetch(address); __asm__ volatile(""); } while (0)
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


cdef inline uint64_t bits_of_bytes(const unsigned char *flags) noexcept nogil:
    """Eight bytes that are 0 or 1, as the bits of one."""
    cdef uint64_t packed = (
        flags[0] | <uint64_t> flags[1] << 8 | <uint64_t> flags[2] << 16 | <uint64_t> flags[3] << 24
        | <uint64_t> flags[4] << 32 | <uint64_t> flags[5] << 40 | <uint64_t> flags[6] << 48 | <uint64_t> flags[7] << 56)
    return packed * 0x0102040810204080ULL >> 56
