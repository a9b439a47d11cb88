// Sets of cells: those that a pointer to a carrier may cover.
//
// Say that `Pair` has two cells, and that locals `a` and `b` of that class have slots 1 to 2 and 3 to 4.
// Where `ldloca a` meets `ldloca b` the cover is {1-2, 3-4}, and the second field of that is {2, 4}. A cover
// never changes once it is made, so states share them.
#include "check/lifetimes/lifetimes.h"

static Cover *new_cover(Tracker *tracker, uint32_t room) {
    spend_steps(tracker, 1 + room);
    return arena_allocate(tracker->arena, sizeof(Cover) + room * sizeof(CellRange));
}

// Negative if `a` comes first, and zero if they are the same.
static int64_t compare_ranges(CellRange a, CellRange b) {
    if (a.first != b.first) return (int64_t)a.first - b.first;
    if (a.count != b.count) return (int64_t)a.count - b.count;
    return a.is_exact - b.is_exact;
}

// Ranges come nearly in order, so the place of a new one is sought from the end.
static void add_range(Tracker *tracker, Cover *cover, CellRange range) {
    uint32_t place = cover->count;
    while (place && compare_ranges(range, cover->items[place - 1]) < 0) place--;
    spend_steps(tracker, cover->count - place);
    if (place && !compare_ranges(range, cover->items[place - 1])) return;
    memmove(&cover->items[place + 1], &cover->items[place], (cover->count - place) * sizeof range);
    cover->items[place] = range;
    cover->count++;
}

const Cover *cover_of(Tracker *tracker, CellRange range) {
    Cover *cover = new_cover(tracker, 1);
    add_range(tracker, cover, range);
    return cover;
}

const Cover *unite_covers(Tracker *tracker, const Cover *known, const Cover *other) {
    if (!other || other == known) return known;
    if (!known) return other;

    Cover *both = new_cover(tracker, known->count + other->count);
    uint32_t taken = 0; // of `other`
    EACH (range, *known) {
        for (; taken < other->count && compare_ranges(other->items[taken], range) < 0; taken++)
            add_range(tracker, both, other->items[taken]);
        add_range(tracker, both, range);
    }
    for (; taken < other->count; taken++) add_range(tracker, both, other->items[taken]);
    return both->count == known->count ? known : both;
}

// Where it is not known which cells the owner has, its field may have any of them too.
const Cover *cover_of_field(Tracker *tracker, const Cover *owner, const Field *field) {
    if (!owner || !holds_pointer(field->type)) return NULL;
    Cover *cover = new_cover(tracker, owner->count);
    EACH (range, *owner) {
        CellRange part = {range.first + field->first_cell, cell_count(field->type), true};
        assert(!range.is_exact || range.count == field->owner->cell_count);
        add_range(tracker, cover, range.is_exact ? part : range);
    }
    return cover;
}

const Cover *blur_cover(Tracker *tracker, const Cover *cover) {
    if (!cover) return NULL;
    Cover *blurred = new_cover(tracker, cover->count);
    EACH (range, *cover) add_range(tracker, blurred, (CellRange){range.first, range.count, false});
    return blurred;
}
