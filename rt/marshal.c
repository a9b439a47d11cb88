// Conversions for calls into C, as .NET makes them on Linux.
#include "rt/marshal.h"

#include "rt/runtime.h"

enum { LAST_ASCII = 0x7f, REPLACEMENT_CHARACTER = 0xfffd };

// The first byte of its encoding.
int32_t bil_to_ansi_char(int32_t character) {
    const uint16_t unit = (uint16_t)character;
    const uint16_t *at = &unit;
    char bytes[sizeof(uint32_t)];
    bil_encode_utf8(bil_next_utf16(&at, at + 1), bytes);
    return (uint8_t)bytes[0];
}

int32_t bil_from_ansi_char(int32_t byte) { return byte <= LAST_ASCII ? byte : REPLACEMENT_CHARACTER; }
