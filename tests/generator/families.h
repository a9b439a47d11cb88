// Each of these writes one whole program. Its file says what such programs look like, and what they could
// show.
#pragma once

#include "tests/generator/writer.h"

// typed/: random classes, and random expressions over them.
void write_bil(Writer *out);
void write_liberal(Writer *out);
void write_portable(Writer *out);
void write_standard(Writer *out);

// generics/: random generic classes and methods, with the output that they must give.
void write_generics(Writer *out);

// lifetimes/: pointers that are returned and stored, along random chains of routes.
void write_lifetimes(Writer *out);

// families/: shapes that random expressions would almost never hit upon.
void write_bounds(Writer *out);
void write_windows(Writer *out);
void write_statics(Writer *out);
void write_values(Writer *out);
void write_arguments(Writer *out);
void write_recursion(Writer *out);
void write_filters(Writer *out);
void write_joins(Writer *out);
void write_padding(Writer *out);
void write_leaks(Writer *out);
