// The words that give a class, a field or a method its attributes, such as `public` and `sealed`.
//
// Each word stands for some bits of a number in metadata (ECMA-335 II.23.1). Text makes that number from its
// words, and an assembly has it already. The same table then says what the number means.
#pragma once

#include "model/definitions.h"

// A word such as `public`, as a row of a table in keywords.c.
typedef struct {
    const char *word;
    uint32_t mask, bits; // the part of the number that it sets, and to what
    uint32_t flags;      // what that means in the model
    Access access;       // if that part is the access
} Keyword;

// The keywords of one declaration so far, as the number that metadata has for them.
typedef struct {
    const Keyword *table;
    uint32_t bits;
} Keywords;

// A table starts with the row that holds when nothing is said, and ends with a null word.
extern const Keyword class_keywords[], field_keywords[], method_keywords[];
extern const Keyword implementation_keywords[]; // which follow a method's parameters
extern const Keyword parameter_keywords[];      // which stand in brackets before a parameter's type

// Metadata has no bits for `value` and `enum`, so they borrow two that it does not use.
enum { VALUE_BIT = 1 << 28, ENUM_BIT = 1 << 29, METADATA_CLASS_BITS = ~(VALUE_BIT | ENUM_BIT) };

uint32_t keyword_flags(Keywords keywords);
Access keyword_access(Keywords keywords);
// Whether implementation keywords say neither `native`, `unmanaged` nor `internalcall`.
bool is_implemented_in_il(Keywords keywords);
