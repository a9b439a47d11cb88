// Builds the closed world: explores the program, and then makes the decisions that need all of it.
#include "world/explorer.h"

static bool is_reachable(const Explorer *explorer, Class *class, const char *name) {
    return method_facts(explorer->world, method_named(explorer->checker, class, name)) != NULL;
}

const World *build_world(Program *program, Checker *checker) {
    assert(program->entry_point && !program_has_errors(program));
    World *world = NEW(program->arena, World);
    world->program = program;
    Explorer explorer = {.world = world, .program = program, .checker = checker, .arena = program->arena};
    explore(&explorer);
    if (program_has_errors(program)) return NULL;

    gather_details(&explorer);
    if (program_has_errors(program)) return NULL;

    number_types(world);
    lay_out_tables(&explorer);
    EACH (class, world->initialized)
        facts_for(&explorer, class)->is_eager = is_self_contained(program->arena, class);
    Class *exception = program->known.exception;
    world->shows_traces = is_reachable(&explorer, exception, "get_StackTrace") ||
                          is_reachable(&explorer, exception, "ToString");
    world->shows_full_names = is_reachable(&explorer, world->runtime_types[BIL_TYPE]->class, "get_FullName");
    return world;
}
