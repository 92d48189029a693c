"""Fits Python's memory to the word caches. It changes the whole process, so only our own processes call it."""

import gc

cdef extern from *:
    """
    #if defined(__linux__)
    #include <sys/mman.h>
    #define HUGE_PAGE ((size_t)2 << 20)

    /* Python frees an arena with munmap, as before. It holds the GIL here, so the spare needs no lock. */
    static void *huge_arena(void *context, size_t size) {
        static char *spare;
        static size_t left;
        if (left < size) {
            size_t whole = (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE, skipped;
            char *start = mmap(NULL, whole + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
            if (start == MAP_FAILED) return NULL;
            skipped = -(size_t)start % HUGE_PAGE;
            if (skipped) munmap(start, skipped);
            munmap(start + skipped + whole, HUGE_PAGE - skipped);
            spare = start + skipped;
            left = whole;
            madvise(spare, whole, MADV_HUGEPAGE);
        }
        spare += size;
        left -= size;
        return spare - size;
    }

    static void install_huge_arenas(void) {
        PyObjectArenaAllocator allocator;
        PyObject_GetArenaAllocator(&allocator);
        allocator.alloc = huge_arena;
        PyObject_SetArenaAllocator(&allocator);
    }
    #else
    static void install_huge_arenas(void) {}
    #endif
    """
    void install_huge_arenas()


def tune_memory():
    # The caches are read at random, so with ordinary pages much of a long run goes on page-table walks.
    install_huge_arenas()
    gc.set_threshold(2_000_000, 50, 1000)  # they hold many objects and no cycles
