// bilcc among other tools: C, gdb, a front end, and installation.
#include "tests/support/fixture.h"

SUITE(tools);

Test(tools, c_functions_take_and_return_structs) {
    static const char *const commands[] = {"-O0 --run shapes.o", "-O2 --run -L. -lshapes -static",
                                           "--interpret -L ."};
    expect_success(run_script("cp " SOURCE_ROOT
                              "/tests/c/* . && cc -O2 -fPIC -c shapes.c && ar rc libshapes.a shapes.o && "
                              "cc -shared shapes.o -o libshapes.so"));
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        cr_expect_str_eq(expect_success(run_script(FORMAT("\"$0\" calls.il %s", commands[i]))),
                         "3 1 -7 2.5 6 99 525 3 13 bién True 1.5 8", "%s", commands[i]);
    expect_failure(BILCC("calls.il"), 1, "undefined reference to `rotate'");
    expect_failure(BILCC("--interpret", "calls.il"), 1, "the interpreter cannot call 'rotate'");
}

static const char *debug(const char *commands) {
    save("commands", commands);
    return expect_success(RUN("gdb", "-nx", "-batch", "-x", "commands", "./a.out"));
}

Test(tools, gdb_breaks_steps_and_prints) {
    save("shapes.il", ".class value Point { .field int32 x .field float64 y }\n"
                      ".class Shape { .field valuetype Point at .field class Shape next }\n"
                      ".class Dot extends Shape {\n"
                      "  .method virtual int32 move(int32 by, valuetype Point& from) { .locals (int32 sum)\n"
                      "    ldarg by ldarg from ldfld int32 Point::x add stloc sum\n"
                      "    ldloc sum\n"
                      "  }\n"
                      "}\n"
                      ".method static void start() { .entrypoint .locals (valuetype Point origin)\n"
                      "  ldc.i4 3 ldc.r8 4.5 newobj void Point::.ctor(int32, float64) stloc origin\n"
                      "  ldloc origin ldnull newobj void Dot::.ctor(valuetype Point, class Shape)\n"
                      "  ldc.i4 7 ldloca origin callvirt int32 Dot::move(int32, valuetype Point&) pop\n"
                      "}\n");
    expect_success(BILCC("-g", "-O0", "shapes.il"));
    const char *session = debug("break shapes.il:11\nbreak Dot::move\nrun\nprint origin\ncontinue\n"
                                "backtrace\nprint *this\nprint from->y\nnext\ninfo locals\n");
    static const char *const parts[] = {"$1 = {x = 3, y = 4.5}",
                                        "Dot::move (this=0x",
                                        "by=7",
                                        "at shapes.il:5",
                                        "in start () at shapes.il:12",
                                        "$2 = {at = {x = 3, y = 4.5}, next = 0x0}",
                                        "$3 = 4.5",
                                        "sum = 10"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) expect_contains(session, parts[i]);
    expect_contains(expect_success(RUN("nm", "a.out")), " t Dot::move\n");
}

static const char *compile_nest(const char *name) {
    save(name, contents(FORMAT(SOURCE_ROOT "/examples/nest/%s", name)));
    return save("nest.il", expect_success(RUN(BUILD_ROOT "/nest", name)));
}

Test(tools, nest_programs_run_and_allocate_nothing) {
    static const char *const programs[][2] = {{"hanoi.nest", "1023\n"}, {"collatz.nest", "871\n178\n"}};
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        cr_expect_str_eq(expect_success(BILCC("--run", compile_nest(programs[i][0]))), programs[i][1]);
        cr_expect_str_eq(expect_success(BILCC("--interpret", "nest.il")), programs[i][1]);
        expect_lacks(expect_success(BILCC("-O0", "-S", "-emit-llvm", "nest.il", "-o", "-")), "bil_allocate");
    }
    expect_failure(RUN(BUILD_ROOT "/nest", save("bad.nest", "var a;\nprint b;")), 1,
                   "bad.nest:2: error: there is nothing named 'b'");
}

Test(tools, gdb_follows_line_directives_to_the_front_ends_source) {
    expect_success(BILCC("-g", "-O0", compile_nest("hanoi.nest")));
    const char *session = debug("break hanoi.nest:8\nrun\nprint frame.n\nprint A_0.level1->discs\n");
    expect_contains(session, "moves = moves + 1;");
    expect_contains(session, "$1 = 1\n$2 = 10\n");
}

Test(tools, bash_completes_options_and_their_values) {
    const char *script =
        "source " SOURCE_ROOT
        "/packaging/completion.bash; COMP_LINE='%s' COMP_POINT=99; _bilcc \"$0\"; echo \"${COMPREPLY[*]}\"";
    cr_expect_str_eq(expect_success(run_script(FORMAT(script, "bilcc --in"))), "--interpret\n");
    cr_expect_str_eq(expect_success(run_script(FORMAT(script, "bilcc -std=b"))), "bil bil-liberal\n");
    cr_expect_str_eq(expect_success(run_script(FORMAT(script, "bilcc --explain hi-"))),
                     "hi-antisymm hi-val hi-fields\n");
}

static void expect_installed(const char *prefix) {
    save("program.bil", contents(SOURCE_ROOT "/examples/boxing.bil"));
    cr_expect_str_eq(expect_success(RUN(FORMAT("%s/bin/bilcc", prefix), "--run", "program.bil")),
                     "0\n1\n0\n");
    expect_contains(contents(FORMAT("%s/share/man/man1/bilcc.1", prefix)), "SYNOPSIS");
}

// The clone is of the last commit. A sanitized build skips this, since it would only repeat it.
Test(tools, a_fresh_clone_installs_and_packages, .disabled = BILCC_SANITIZED) {
    if (RUN("git", "-C", SOURCE_ROOT, "rev-parse", "HEAD").status) cr_skip_test("this is not a git checkout");
    const char *script =
        "git clone -q file://" SOURCE_ROOT
        " clone && cmake -S clone -B clone/build && cmake --build clone/build -j 2 --target bilcc &&"
        "cmake --install clone/build --prefix \"$PWD/first\" && cpack -G DEB --config "
        "clone/build/CPackConfig.cmake &&"
        "rm -rf clone _CPack_Packages && mv first moved && dpkg-deb --extract bilcc_*.deb unpacked";
    expect_success(run_command(&arena, (Setting){.seconds = 600}, COMMAND("bash", "-c", script)));
    expect_installed("moved");
    expect_installed("unpacked/usr");
    const char *dependencies = expect_success(run_script("dpkg-deb --field bilcc_*.deb Depends"));
    expect_contains(dependencies, "libllvm19");
    expect_contains(dependencies, "libc6-dev");
}

Test(tools, another_llvm_is_a_clear_configure_error) {
    save("llvm-config", "#!/bin/sh\necho 14.0.6");
    expect_failure(run_script("cmake -S " SOURCE_ROOT " -B build -DLLVM_CONFIG=$PWD/llvm-config"), 1,
                   "bilcc needs LLVM 19, but found 14.0.6");
}
