// A compiler from Nest to IL text. Nest has integers, nested procedures and by-reference parameters, and its
// programs never touch the heap. docs/tutorial.md walks through this file.
//
//   nest hanoi.nest | bilcc --run -
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_TOKEN = 64, MOST_NAMES = 64, MOST_DEPTH = 200 };

typedef struct {
    char text[LONGEST_TOKEN];
} Token;

typedef struct Procedure Procedure;

typedef struct {
    Token name;
    bool is_reference;    // a `var` parameter
    Procedure *procedure; // NULL for a variable
} Name;

struct Procedure {
    Procedure *outer, *previous;
    int number, depth; // the program itself is procedure 0, at depth 0
    Token name;
    Name names[MOST_NAMES]; // the parameters come first
    int name_count, parameter_count;
};

static FILE *source;
static const char *path;
static int line = 1, nesting;
static Token token;
static Procedure *current, *latest;

static _Noreturn void fail(const char *problem, const char *subject) {
    fprintf(stderr, "%s:%d: error: %s '%s'\n", path, line, problem, subject);
    exit(1);
}

// token = letter-or-digit+ | "==" | any other character; a comment runs from "#" to the end of its line
static Token advance(void) {
    Token passed = token;
    int c = getc(source), length = 0;
    for (bool in_comment = false; c != EOF && (isspace(c) || c == '#' || in_comment); c = getc(source)) {
        in_comment = c != '\n' && (in_comment || c == '#');
        line += c == '\n';
    }
    token = (Token){0};
    for (int first = c; c != EOF && length < LONGEST_TOKEN - 1; c = getc(source)) {
        if (length && !(isalnum(first) && isalnum(c)) && !(length == 1 && first == '=' && c == '=')) break;
        token.text[length++] = (char)c;
    }
    ungetc(c, source);
    return passed;
}

static bool take(const char *text) {
    if (strcmp(token.text, text) != 0) return false;
    advance();
    return true;
}

static void expect(const char *text) {
    if (!take(text)) fail("expected", text);
}

static void descend(void) {
    if (++nesting > MOST_DEPTH) fail("too much nesting at", token.text);
}

static Name *declare(bool is_reference) {
    if (!isalpha((unsigned char)*token.text) || current->name_count == MOST_NAMES)
        fail("cannot declare", token.text);
    Name *name = &current->names[current->name_count++];
    *name = (Name){advance(), is_reference, NULL};
    return name;
}

static const Name *look_up(const Procedure **owner) {
    for (*owner = current; *owner; *owner = (*owner)->outer)
        for (int i = (*owner)->name_count; i--;)
            if (take((*owner)->names[i].name.text)) return &(*owner)->names[i];
    fail("there is nothing named", token.text);
}

static const char *type_of(const Name *variable) { return variable->is_reference ? "int32&" : "int32"; }

// Pushes a pointer to the frame of this procedure, or of one around it. However far out, that is one load.
static void emit_frame(const Procedure *owner) {
    if (owner == current)
        puts("  ldloca frame");
    else
        printf("  ldarg 0 ldfld value class Frame%d& Display%d::level%d\n", owner->number, current->number,
               owner->depth);
}

// Pushes a pointer to a variable. The field of a `var` parameter holds one already.
static void emit_address(const Procedure *owner, const Name *variable) {
    if (variable->procedure) fail("expected a variable, not procedure", variable->name.text);
    emit_frame(owner);
    printf("  %s %s Frame%d::'%s'\n", variable->is_reference ? "ldfld" : "ldflda", type_of(variable),
           owner->number, variable->name.text);
}

static void parse_variable(void) {
    const Procedure *owner = NULL;
    const Name *variable = look_up(&owner);
    emit_address(owner, variable);
}

// expression = operand (operator operand)*, where operand = number | variable | "(" expression ")"
static void parse_expression(int loosest) {
    static const struct {
        const char *symbol, *instruction;
        int precedence;
    } operators[] = {{"==", "ceq", 0}, {"<", "clt", 0}, {"+", "add", 1}, {"-", "sub", 1},
                     {"*", "mul", 2},  {"/", "div", 2}, {"%", "rem", 2}};
    descend();
    if (isdigit((unsigned char)*token.text)) {
        printf("  ldc.i4 %s\n", advance().text);
    } else if (take("(")) {
        parse_expression(0);
        expect(")");
    } else {
        parse_variable();
        puts("  ldind");
    }
    for (size_t i = 0; i < sizeof operators / sizeof *operators;) {
        if (operators[i].precedence < loosest || !take(operators[i].symbol)) {
            i++;
            continue;
        }
        parse_expression(operators[i].precedence + 1);
        printf("  %s\n", operators[i].instruction);
        i = 0;
    }
    nesting--;
}

// Calls `emit` for each procedure around this one, outermost first.
static void for_each_outer(const Procedure *procedure, void (*emit)(const Procedure *outer)) {
    if (!procedure->outer) return;
    for_each_outer(procedure->outer, emit);
    emit(procedure->outer);
}

static void emit_level_type(const Procedure *outer) {
    printf("%svalue class Frame%d&", outer->depth ? ", " : "", outer->number);
}
static void emit_level_field(const Procedure *outer) {
    printf("  .field value class Frame%d& level%d\n", outer->number, outer->depth);
}

// A procedure takes its display, then its own parameters. The display's type tells procedures of one name
// apart.
static void emit_signature(const Procedure *procedure) {
    printf("void '%s'(", procedure->name.text);
    if (procedure->outer) printf("value class Display%d", procedure->number);
    for (int i = 0; i < procedure->parameter_count; i++) printf(", %s", type_of(&procedure->names[i]));
    puts(")");
}

// call = procedure "(" (argument ("," argument)*)? ")"
static void parse_call(const Procedure *callee) {
    for_each_outer(callee, emit_frame);
    printf("  newobj void Display%d::.ctor(", callee->number);
    for_each_outer(callee, emit_level_type);
    puts(")");
    expect("(");
    for (int i = 0; i < callee->parameter_count; i++) {
        if (i) expect(",");
        if (callee->names[i].is_reference)
            parse_variable();
        else
            parse_expression(0);
    }
    expect(")");
    printf("  call ");
    emit_signature(callee);
}

static void parse_statements(void);

static void parse_block(void) {
    expect("{");
    descend();
    puts("  {");
    parse_statements();
    puts("  }");
    nesting--;
    expect("}");
}

// simple = ("print" expression | call | variable "=" expression) ";"
static void parse_simple_statement(void) {
    const Procedure *owner = NULL;
    const Name *name = take("print") ? NULL : look_up(&owner);
    if (name && name->procedure) {
        parse_call(name->procedure);
    } else if (name) {
        emit_address(owner, name);
        expect("=");
        parse_expression(0);
        puts("  stind");
    } else {
        parse_expression(0);
        puts("  call void [mscorlib]System.Console::WriteLine(int32)");
    }
    expect(";");
}

// statement = "if" expression block ("else" block)? | "while" expression block | simple
static void parse_statements(void) {
    while (*token.text && *token.text != '}') {
        printf("  .line %d '%s'\n", line, path);
        if (take("if")) {
            parse_expression(0);
            puts("  ldc.i4 0 ceq"); // `cond` runs its first block on zero
            parse_block();
            if (take("else"))
                parse_block();
            else
                puts("  { }");
            puts("  cond");
        } else if (take("while")) {
            puts("  {");
            parse_expression(0);
            puts("  }");
            parse_block();
            puts("  while");
        } else {
            parse_simple_statement();
        }
    }
}

// The frame is a local of a value class. Its constructor is the one way to put a pointer in a field.
static void emit_prologue(int start_line) {
    printf("\n.class value Frame%d {\n", current->number);
    for (int i = 0; i < current->name_count; i++)
        if (!current->names[i].procedure)
            printf("  .field %s '%s'\n", type_of(&current->names[i]), current->names[i].name.text);
    printf("}\n.class value Display%d {\n", current->number);
    for_each_outer(current, emit_level_field);
    printf("}\n.method static ");
    emit_signature(current);
    printf("{\n  .line %d '%s'\n  .locals (value class Frame%d frame)\n", start_line, path, current->number);
    if (!current->outer) puts("  .entrypoint");
    for (int i = 0; i < current->name_count; i++)
        if (!current->names[i].procedure)
            printf(i < current->parameter_count ? "  ldarg %d\n" : "  ldc.i4 0\n", i + 1);
    printf("  newobj void Frame%d::.ctor(", current->number);
    for (int i = 0, fields = 0; i < current->name_count; i++)
        if (!current->names[i].procedure) printf("%s%s", fields++ ? ", " : "", type_of(&current->names[i]));
    puts(") stloc frame");
}

static void parse_procedure(void);

// body = ("var" name ("," name)* ";" | procedure)* statement*
static void parse_body(void) {
    int start_line = line;
    for (;;) {
        if (take("proc")) {
            parse_procedure();
        } else if (take("var")) {
            do declare(false);
            while (take(","));
            expect(";");
        } else {
            break;
        }
    }
    emit_prologue(start_line);
    parse_statements();
    puts("}");
}

static Procedure *begin_procedure(Token name) {
    Procedure *procedure = malloc(sizeof *procedure);
    if (!procedure) fail("no memory for", name.text);
    *procedure = (Procedure){.outer = current,
                             .previous = latest,
                             .number = latest ? latest->number + 1 : 0,
                             .depth = current ? current->depth + 1 : 0,
                             .name = name};
    return current = latest = procedure;
}

// procedure = "proc" name "(" ("var"? name ("," "var"? name)*)? ")" "{" body "}"
static void parse_procedure(void) {
    Name *name = declare(false);
    name->procedure = begin_procedure(name->name);
    descend();
    expect("(");
    while (!take(")")) {
        if (current->parameter_count++) expect(",");
        declare(take("var"));
    }
    expect("{");
    parse_body();
    expect("}");
    nesting--;
    current = current->outer;
}

int main(int argc, char **argv) {
    path = argv[argc - 1];
    source = argc == 2 ? fopen(path, "r") : NULL;
    if (!source) {
        fputs("usage: nest FILE.nest\n", stderr);
        return 2;
    }
    advance();
    begin_procedure((Token){"main"});
    parse_body();
    if (*token.text) fail("unexpected", token.text);
    return fflush(stdout) != 0;
}
