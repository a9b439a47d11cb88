// Arranges a method's try blocks, filters and handlers into a tree (ECMA-335 I.12.4.2).
//
// Clauses give ranges in any order. Sorted by where they start, and longest first, each region comes just
// after those that hold it. So one pass down the code, opening and closing regions, finds every parent.
#include "check/verifier.h"

#include <stdlib.h>

typedef LIST(Region *) Regions;

static Region *add_region(Arena *arena, Regions *regions, RegionKind kind, uint32_t start, uint32_t end) {
    Region *region = NEW(arena, Region);
    *region = (Region){.kind = kind, .start = start, .end = end};
    PUSH(arena, *regions, region);
    return region;
}

static Region *with_clause(Arena *arena, Region *region, Clause *clause) {
    PUSH(arena, region->clauses, clause);
    return region;
}

// Clauses that protect the same range share one try block.
static Region *try_region_for(Arena *arena, Regions *regions, Map *tries, const Clause *clause) {
    const void *start = number_key(clause->try_start + 1); // a key's first half cannot be zero
    const void *end = number_key(clause->try_end);
    Region *try = map_get(tries, start, end);
    if (!try) {
        try = add_region(arena, regions, REGION_TRY, clause->try_start, clause->try_end);
        map_put(arena, tries, start, end, try);
    }
    return try;
}

static Regions collect_regions(Arena *arena, const Body *body) {
    Regions regions = {0};
    Map tries = {0};
    EACH (clause, body->clauses) {
        clause->try_region = with_clause(arena, try_region_for(arena, &regions, &tries, clause), clause);
        RegionKind kind = clause->kind;
        if (kind == REGION_FILTER) {
            Region *filter = add_region(arena, &regions, kind, clause->filter_start, clause->handler_start);
            clause->filter_region = with_clause(arena, filter, clause);
            kind = REGION_CATCH;
        }
        Region *handler = add_region(arena, &regions, kind, clause->handler_start, clause->handler_end);
        clause->handler_region = with_clause(arena, handler, clause);
    }
    return regions;
}

// Regions with equal ranges will be refused. Their order only decides which one the error names.
static int outermost_first(const void *first, const void *second) {
    const Region *a = *(Region *const *)first;
    const Region *b = *(Region *const *)second;
    if (a->start != b->start) return a->start < b->start ? -1 : 1;
    if (a->end != b->end) return a->end > b->end ? -1 : 1;
    if ((a->kind == REGION_TRY) != (b->kind == REGION_TRY)) return a->kind == REGION_TRY ? 1 : -1;
    return a->clauses.items[0]->pos < b->clauses.items[0]->pos ? -1 : 1;
}

static bool refuse_region(Checker *checker, const Region *region, const char *problem) {
    error_at(checker->diagnostics, region->clauses.items[0]->pos, TAG_REGION, "%s", problem);
    return false;
}

static bool lies_strictly_within(const Region *region, const Region *parent) {
    return region->end < parent->end || (region->end == parent->end && region->start > parent->start);
}

static bool nest_region(Checker *checker, Region *region, const Region *parent) {
    region->parent = parent;
    region->depth = parent ? parent->depth + 1 : 1;
    if (region->start >= region->end)
        return refuse_region(checker, region, "a try block, filter or handler cannot be empty");
    if (parent && !lies_strictly_within(region, parent))
        return refuse_region(checker, region,
                             "try blocks and handlers must nest or lie apart, but this one overlaps another");
    if (parent && parent->kind == REGION_FILTER)
        return refuse_region(checker, region, "a filter cannot contain a try block or a handler");
    if (region->depth <= LIMIT_NESTING) return true;
    error_at(checker->diagnostics, region->clauses.items[0]->pos, TAG_LIMIT,
             "try blocks and handlers may nest at most %d deep", LIMIT_NESTING);
    return false;
}

static bool nest_regions(Checker *checker, Body *body, Regions sorted) {
    Instr *code = body->code.items;
    const Region *open = NULL;
    uint32_t next = 0;
    for (uint32_t i = 0; i < body->code.count; i++) {
        while (!region_contains(open, i)) open = open->parent;
        for (; next < sorted.count && sorted.items[next]->start == i; next++) {
            Region *region = sorted.items[next];
            if (!nest_region(checker, region, open)) return false;
            assert(region->end < body->code.count); // the implicit `ret` lies outside every region
            code[region->start].flags |= INSTR_LEADER;
            code[region->end].flags |= INSTR_LEADER;
            open = region;
        }
        code[i].region = open;
    }
    return true;
}

bool build_regions(Checker *checker, Body *body) {
    Regions regions = collect_regions(checker->arena, body);
    if (!regions.count) return true;
    qsort((void *)regions.items, regions.count, sizeof(Region *), outermost_first);
    if (!nest_regions(checker, body, regions)) return false;

    EACH (clause, body->clauses) {
        const Region *parent = clause->try_region->parent;
        bool filter_strays = clause->filter_region && clause->filter_region->parent != parent;
        if (clause->handler_region->parent != parent || filter_strays)
            return refuse_region(checker, clause->handler_region,
                                 "a handler must lie within the same blocks as its try block");
    }
    return true;
}
