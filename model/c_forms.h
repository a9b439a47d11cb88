// The form that a value takes in C: what its type, its `marshal` clause and the method's character set make
// of it, by .NET's rules for Linux.
#pragma once

#include "model/types.h"
#include "rt/marshal.h"

typedef enum {
    FORM_SAME,         // C sees the same bytes: a number, a struct of numbers, or a pointer to either
    FORM_BOOL,         // 0 or 1, and anything but 0 is true
    FORM_VARIANT_BOOL, // the same, but 0 or -1
    FORM_ANSI_CHAR,    // one byte of UTF-8
    FORM_UTF8,         // a pointer to a copy of a string, with a terminator
    FORM_UTF16,
    FORM_ELEMENTS,    // a pointer to an array's first element
    FORM_COPY,        // a pointer to a converted copy of a pointer's target or an array's elements
    FORM_MISMATCHED,  // an error: the clause does not suit the type
    FORM_UNSUPPORTED, // an error: bilcc cannot pass the type, or lacks what the clause asks for
} FormKind;

typedef struct {
    FormKind form;
    Kind kind;            // of what C takes or returns
    const Field *culprit; // of an error that lies in a field's clause
    BilCopy copy;         // of FORM_COPY, as are the directions
    bool copies_in, copies_out;
} CForm;

CForm parameter_form(const Program *program, const Method *method, uint32_t index);
CForm result_form(const Program *program, const Method *method);
