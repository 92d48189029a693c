# How much one attempt of the search may look at. All of it follows from one number, the margin.

cdef enum:
    NARROWEST = 2000  # margins and costs are in thousandths
    UNLIMITED = 1 << 28
    USUAL_LENGTH = 40  # small doubts add up, so a longer sentence may cost more in proportion


# A `results.Request`, which explains the fields.
cdef struct Plan:
    int first_margin, last_margin
    int split_cost, reward, reserved_word, reserved_rule
    bint exhaustive, strict, revises, rereads, offer_rewarded, use_cache, use_shallow, use_beam, details, path_only


cdef struct Width:
    int margin  # for a reading or a link, below its word's best
    int most_readings, most_heads, most_items
    int beam  # for an item, above the best of its bunch
    int limit  # for any item
    long long steps
    bint splits  # any word may head a fragment


cdef inline Width width_for(const Plan *plan, int margin) noexcept nogil:
    """An exhaustive search prunes only by cost, which is never negative, so its first tree is the best there is."""
    if plan.exhaustive:
        return Width(UNLIMITED, 128, 256, UNLIMITED, UNLIMITED, margin, 300_000_000, True)
    cdef Width width = Width(
        margin=margin, most_readings=3 + margin // 2000, most_heads=4 + margin // 4000,
        most_items=max(6, margin // 800), beam=max(4000, margin), limit=UNLIMITED,
        steps=min(250LL * margin, 20_000_000), splits=margin >= 4 * NARROWEST)
    if plan.reward:  # the paths that have yet to earn it must stay
        width.most_readings, width.most_items = 2 * width.most_readings, 4 * width.most_items
        width.beam, width.steps = 2 * plan.reward, 10 * width.steps
    if not plan.use_beam:
        width.most_items = width.beam = width.steps = UNLIMITED
    return width


cdef inline Width revising_width() noexcept nogil:
    """Few links are open to a revision, so it can afford to keep all of them."""
    return Width(100 * NARROWEST, 24, 256, 48, UNLIMITED, UNLIMITED, 3_000_000, True)


cdef inline Width last_resort() noexcept nogil:
    """One reading and one head for each word, and splits anywhere: its work is bounded by the sentence's length."""
    return Width(0, 1, 1, 2, 1000, UNLIMITED, 1 << 30, True)


cdef inline int next_margin(const Plan *plan, int margin) noexcept nogil:
    """The work of an exhaustive search grows so fast with its limit that doubling would overshoot."""
    return margin + margin // 3 if plan.exhaustive and margin < 16 * NARROWEST else 2 * margin


cdef inline bint is_costly(int margin, long long cost, int size) noexcept nogil:
    return 2 * cost * USUAL_LENGTH > 5LL * margin * max(size, <int> USUAL_LENGTH)


cdef inline bint tries_slips(int margin) noexcept nogil:
    """Whether a slip's price does not count against the margin."""
    return margin != NARROWEST
