// Arranges a method's try blocks, filters and handlers into a tree (ECMA-335 I.12.4.2).
#include "check/checker.h"

#include <stdlib.h>

typedef LIST(Region *) Regions;

static Region *add_region(Checker *checker, Regions *regions, Clause *clause, RegionKind kind, uint32_t start,
                          uint32_t end) {
    Region *region = NEW(checker->arena, Region);
    *region = (Region){.kind = kind, .start = start, .end = end};
    PUSH(checker->arena, region->clauses, clause);
    PUSH(checker->arena, *regions, region);
    return region;
}

static Regions collect_regions(Checker *checker, const Method *method) {
    Regions regions = {0};
    Map tries = {0};
    EACH (clause, method->clauses) {
        const void *start = number_key(clause->try_start + 1), *end = number_key(clause->try_end);
        Region *try = map_get(&tries, start, end);
        if (try)
            PUSH(checker->arena, try->clauses, clause);
        else
            map_put(
                checker->arena, &tries, start, end,
                try = add_region(checker, &regions, clause, REGION_TRY, clause->try_start, clause->try_end));
        clause->try_region = try;
        bool has_filter = clause->kind == REGION_FILTER;
        if (has_filter)
            clause->filter_region = add_region(checker, &regions, clause, REGION_FILTER, clause->filter_start,
                                               clause->handler_start);
        clause->handler_region =
            add_region(checker, &regions, clause, has_filter ? REGION_CATCH : clause->kind,
                       clause->handler_start, clause->handler_end);
    }
    return regions;
}

static int outermost_first(const void *first, const void *second) {
    const Region *a = *(Region *const *)first, *b = *(Region *const *)second;
    if (a->start != b->start) return a->start < b->start ? -1 : 1;
    if (a->end != b->end) return a->end > b->end ? -1 : 1;
    if (a->kind != b->kind) return a->kind > b->kind ? -1 : 1;
    return a->clauses.items[0]->pos < b->clauses.items[0]->pos ? -1 : 1;
}

static bool refuse_region(Checker *checker, const Region *region, const char *problem) {
    error_at(checker->diagnostics, region->clauses.items[0]->pos, TAG_REGION, "%s", problem);
    return false;
}

static bool nest_region(Checker *checker, Region *region, const Region *parent) {
    region->parent = parent;
    region->depth = parent ? parent->depth + 1 : 1;
    if (region->start >= region->end)
        return refuse_region(checker, region, "a try block, filter or handler cannot be empty");
    if (parent &&
        (region->end > parent->end || (region->end == parent->end && region->start == parent->start)))
        return refuse_region(checker, region,
                             "try blocks and handlers must nest or lie apart, but this one overlaps another");
    if (parent && parent->kind == REGION_FILTER)
        return refuse_region(checker, region, "a filter cannot contain a try block or a handler");
    if (region->depth <= LIMIT_NESTING) return true;
    error_at(checker->diagnostics, region->clauses.items[0]->pos, TAG_LIMIT,
             "try blocks and handlers may nest at most %d deep", LIMIT_NESTING);
    return false;
}

bool build_regions(Checker *checker, Method *method) {
    Regions regions = collect_regions(checker, method);
    if (!regions.count) return true;
    qsort((void *)regions.items, regions.count, sizeof(Region *), outermost_first);
    const Region *open = NULL;
    for (uint32_t i = 0, next = 0; i < method->code.count; i++) {
        while (!region_contains(open, i)) open = open->parent;
        for (; next < regions.count && regions.items[next]->start == i; open = regions.items[next++]) {
            if (!nest_region(checker, regions.items[next], open)) return false;
            method->code.items[i].flags |= INSTR_LEADER;
            method->code.items[regions.items[next]->end].flags |= INSTR_LEADER;
        }
        method->code.items[i].region = open;
    }
    EACH (clause, method->clauses) {
        const Region *parent = clause->try_region->parent;
        if (clause->handler_region->parent != parent ||
            (clause->filter_region && clause->filter_region->parent != parent))
            return refuse_region(checker, clause->handler_region,
                                 "a handler must lie within the same blocks as its try block");
    }
    return true;
}
