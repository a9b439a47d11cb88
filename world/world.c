// Builds the closed world: explores the program, and then makes the decisions that need all of it.
#include "world/explorer.h"

static bool is_reachable(const Explorer *explorer, Class *class, const char *name) {
    return method_facts(explorer->world, method_named(explorer->checker, class, name)) != NULL;
}

// .NET promises to run a finaliser only to a program that waits for it.
static void warn_of_finalizers(Explorer *explorer) {
    Program *program = explorer->program;
    Checker *checker = explorer->checker;
    if (!program->framework) return;
    if (!is_reachable(explorer, library_class(checker, "System.GC"), "WaitForPendingFinalizers")) return;
    EACH (live, explorer->world->live_types)
        EACH (class, live->type->class->lineage) {
            if (is_in_library(class) || !method_named(checker, class, "Finalize")) continue;
            error_at(&program->diagnostics, 0, TAG_UNSUPPORTED,
                     "the program waits for finalisers, but none will run, such as that of '%s'",
                     class->def->name);
            demote_to_warning(&program->diagnostics);
            return;
        }
}

const World *build_world(Program *program, Checker *checker) {
    assert(program->entry_point && !program_has_errors(program));
    World *world = NEW(program->arena, World);
    world->program = program;
    Explorer explorer = {.world = world, .program = program, .checker = checker, .arena = program->arena};
    explore(&explorer);
    if (program_has_errors(program)) return NULL;

    gather_details(&explorer);
    warn_of_finalizers(&explorer);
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
