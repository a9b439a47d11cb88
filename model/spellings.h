// Every way to write an instruction: the mnemonics of text, and the opcodes of a binary body.
#pragma once

#include "model/program.h"

// What a mnemonic such as `ldc.i4.s` stands for.
typedef struct {
    Op op;
    Kind suffix;
    uint16_t flags;
    bool is_short;    // `.s`
    bool has_operand; // the mnemonic itself gives it
    int operand;
    uint32_t operand_bytes; // in a binary body, without the targets of a `switch`
    uint32_t bytes;         // with its opcode
} Spelling;

// An opcode of two bytes is numbered by its second, after all those of one.
enum { ONE_BYTE_OPCODES = 0x100, OPCODE_COUNT = ONE_BYTE_OPCODES + 0x1f };

typedef struct Spellings {
    Map by_mnemonic;
    LIST(Name) mnemonics;
    Name by_opcode[OPCODE_COUNT]; // some of which bilcc lacks, and so have no Spelling
} Spellings;

const Spellings *all_spellings(Program *program);

// The instruction, with any operand that its mnemonic gives.
InstrDef spelt_instruction(const Spelling *spelling, Name mnemonic, Pos pos);
// The `ret` that the end of a body stands for.
InstrDef implicit_return(Program *program, Pos pos);
// Gathers prefixes in an instruction that starts as zeros, and then folds them into the one that they
// precede. That returns false if one does not apply to it.
void add_prefix(InstrDef *prefixes, const InstrDef *prefix);
bool apply_prefixes(const InstrDef *prefixes, InstrDef *instr);
