// Try blocks and handlers.
#pragma once

#include "lower/function.h"

// Where an exception from the current instruction goes, or NULL if it just leaves the function.
Block landing_pad(Function *fn);
// A landing pad that takes any exception. It leaves the builder in the pad, and returns the exception.
Value catch_all(Function *fn, Block pad, bool keeps_trace);
// The function of a clause's filter, or NULL if it has none or nothing in its try block can throw.
Value filter_function(Function *fn, const Clause *clause);
