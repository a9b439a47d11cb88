// Prints the few Unicode tables that the runtime needs. utf8proc's own would add 300 KiB to an executable.
#include <stdio.h>
#include <utf8proc.h>

// From utf8proc's numbers for the categories to .NET's.
static int category(int character) {
    static const int numbers[] = {29, 0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 18, 19, 20,
                                  21, 22, 23, 24, 25, 26, 27, 28, 11, 12, 13, 14, 15, 16, 17};
    return numbers[utf8proc_category(character)];
}

// The invariant culture changes no other letter into one of ASCII's by case alone.
static int case_offset(int character, int changed) {
    return changed > 0xffff || character == 0x130 || character == 0x131 || character == 0x17f ||
                   character == 0xdf
               ? 0
               : changed - character;
}
static int upper_offset(int character) { return case_offset(character, utf8proc_toupper(character)); }
static int lower_offset(int character) { return case_offset(character, utf8proc_tolower(character)); }

static int unaccented_offset(int character) {
    int32_t parts[8];
    int boundary = 0;
    ptrdiff_t count = utf8proc_decompose_char(character, parts, 8, UTF8PROC_DECOMPOSE, &boundary);
    return count > 1 && utf8proc_category(parts[1]) == UTF8PROC_CATEGORY_MN && parts[0] <= 0xffff
               ? parts[0] - character
               : 0;
}

static void print_runs(const char *name, int (*value_of)(int character)) {
    printf("static const uint16_t %s[][2] = {\n", name);
    for (int character = 0; character <= 0xffff; character++)
        if (!character || value_of(character) != value_of(character - 1))
            printf("{%d, %d},\n", character, value_of(character) & 0xffff);
    puts("};");
}

int main(void) {
    puts("static const uint8_t latin_categories[] = {");
    for (int character = 0; character <= 0xff; character++) printf("%d,\n", category(character));
    puts("};");
    print_runs("categories", category);
    print_runs("upper_offsets", upper_offset);
    print_runs("lower_offsets", lower_offset);
    print_runs("unaccented_offsets", unaccented_offset);
    return fflush(stdout) != 0;
}
