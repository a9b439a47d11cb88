// The values of .NET's public enums that the library understands. They are macros, and nothing else is here,
// because the library's IL includes this file too.
#pragma once

// System.StringComparison
#define COMPARISON_CULTURE 0
#define COMPARISON_CULTURE_IGNORING_CASE 1
#define COMPARISON_INVARIANT 2
#define COMPARISON_INVARIANT_IGNORING_CASE 3
#define COMPARISON_ORDINAL 4
#define COMPARISON_ORDINAL_IGNORING_CASE 5

// System.StringSplitOptions
#define SPLIT_NONE 0
#define SPLIT_REMOVE_EMPTY 1
#define SPLIT_TRIM 2

// System.MidpointRounding
#define ROUNDING_TO_EVEN 0
#define ROUNDING_AWAY_FROM_ZERO 1
#define ROUNDING_TO_ZERO 2
#define ROUNDING_DOWN 3
#define ROUNDING_UP 4

// System.Globalization.NumberStyles
#define STYLE_LEADING_WHITE 0x1
#define STYLE_TRAILING_WHITE 0x2
#define STYLE_LEADING_SIGN 0x4
#define STYLE_TRAILING_SIGN 0x8
#define STYLE_PARENTHESES 0x10
#define STYLE_POINT 0x20
#define STYLE_THOUSANDS 0x40
#define STYLE_EXPONENT 0x80
#define STYLE_CURRENCY 0x100
#define STYLE_HEXADECIMAL 0x200
#define STYLE_BINARY 0x400
#define STYLES_ALL 0x7ff
#define STYLES_OF_INTEGER 0x7 // by default: white space and a leading sign
#define STYLES_OF_REAL 0xe7   // by default: those, a point, thousands and an exponent

// System.Globalization.UnicodeCategory. Those of one group, such as the letters, have consecutive values.
#define CATEGORY_UPPER 0
#define CATEGORY_LOWER 1
#define CATEGORY_TITLE 2
#define CATEGORY_MODIFIER_LETTER 3
#define CATEGORY_OTHER_LETTER 4
#define CATEGORY_NON_SPACING_MARK 5
#define CATEGORY_SPACING_MARK 6
#define CATEGORY_ENCLOSING_MARK 7
#define CATEGORY_DIGIT 8
#define CATEGORY_LETTER_NUMBER 9
#define CATEGORY_OTHER_NUMBER 10
#define CATEGORY_SPACE_SEPARATOR 11
#define CATEGORY_LINE_SEPARATOR 12
#define CATEGORY_PARAGRAPH_SEPARATOR 13
#define CATEGORY_CONTROL 14
#define CATEGORY_FORMAT 15
#define CATEGORY_SURROGATE 16
#define CATEGORY_PRIVATE_USE 17
#define CATEGORY_CONNECTOR 18
#define CATEGORY_DASH 19
#define CATEGORY_OPENING 20
#define CATEGORY_CLOSING 21
#define CATEGORY_INITIAL_QUOTE 22
#define CATEGORY_FINAL_QUOTE 23
#define CATEGORY_OTHER_PUNCTUATION 24
#define CATEGORY_MATH_SYMBOL 25
#define CATEGORY_CURRENCY_SYMBOL 26
#define CATEGORY_MODIFIER_SYMBOL 27
#define CATEGORY_OTHER_SYMBOL 28
#define CATEGORY_UNASSIGNED 29

// RuntimeHelpers.OffsetToStringData, which rt/mirrors.h checks
#define BIL_STRING_CHARS_OFFSET 16

// The section that holds [ThreadStatic] fields, and the most workers that the thread pool may have.
#define BIL_THREAD_STATICS "bil_thread_statics"
#define BIL_MOST_WORKERS 4096
