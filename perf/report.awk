# Turns the measurements of perf/run into Markdown tables, and a chart in the file `chart`.
BEGIN { FS = "\t" }
{ value[$1, $2, $3] = $4 }
$2 == "O2-small" && $3 == "time" { workloads[++count] = $1 }

function has(subject, runner, what) { return (subject, runner, what) in value }
function cell(subject, runner, what, scale, format) {
    return has(subject, runner, what) ? sprintf(format, value[subject, runner, what] * scale) : "-"
}

function table(title, what, scale, format, columns,    runners, n, i, j, row, rule) {
    n = split(columns, runners, " ")
    row = "| " title " |"
    rule = "| --- |"
    for (j = 1; j <= n; j++) {
        row = row " " label[runners[j]] " |"
        rule = rule " ---: |"
    }
    print row "\n" rule
    for (i = 1; i <= count; i++) {
        row = "| " workloads[i] " |"
        for (j = 1; j <= n; j++) row = row " " cell(workloads[i], runners[j], what, runners[j] in is_ratio ? 1 : scale, format) " |"
        print row
    }
    print ""
}

# The geometric mean and the range, over the workloads, of one runner's figure divided by another's.
function ratios(title, first, second, what,    i, n, ratio, sum, least, most) {
    for (i = 1; i <= count; i++) {
        if (!has(workloads[i], first, what) || !has(workloads[i], second, what)) continue
        ratio = value[workloads[i], first, what] / value[workloads[i], second, what]
        sum += log(ratio)
        if (!n++ || ratio < least) least = ratio
        if (ratio > most) most = ratio
    }
    if (n) printf "| %s | %.2f | %.2f to %.2f |\n", title, exp(sum / n), least, most
}

function ratio(title, subject, first, second, what) {
    if (has(subject, first, what) && has(subject, second, what))
        printf "| %s | %.2f | |\n", title, value[subject, first, what] / value[subject, second, what]
}

function derive(    i, name) {
    is_ratio["slowdown"] = 1
    for (i = 1; i <= count; i++) {
        name = workloads[i]
        value[name, "slowdown", "time"] = value[name, "interpret", "time"] / value[name, "O2-small", "time"]
        if (has(name, "jit", "time")) value[name, "dotnet", "time"] = value[name, "jit", "time"]
        if (has(name, "aot", "time") && (!has(name, "jit", "time") || value[name, "aot", "time"] < value[name, "jit", "time"]))
            value[name, "dotnet", "time"] = value[name, "aot", "time"]
    }
}

function text(x, y, anchor, words) { printf "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n", x, y, anchor, words > chart }

# Bars of time relative to C, cut off at LONGEST.
function draw(    runners, colors, n, i, j, y, relative, width, LEFT, UNIT, LONGEST, GROUP) {
    LEFT = 110; UNIT = 130; LONGEST = 4.5; GROUP = 60
    n = split("O2 jit aot mono", runners, " ")
    split("#0b6e4f #7b5ea7 #c3a9e8 #e09f3e", colors, " ")
    printf "<svg xmlns='http://www.w3.org/2000/svg' width='760' height='%d' font-family='sans-serif' font-size='12'>\n", 60 + GROUP * count > chart
    print "<rect width='100%' height='100%' fill='white'/>" > chart
    text(LEFT, 16, "start", "Run time relative to C (the dashed line); shorter is better")
    for (j = 1; j <= n; j++) {
        printf "<rect x='%d' y='27' width='10' height='10' fill='%s'/>\n", LEFT + (j - 1) * UNIT, colors[j] > chart
        text(LEFT + (j - 1) * UNIT + 15, 36, "start", label[runners[j]])
    }
    for (i = 1; i <= count; i++) {
        text(LEFT - 8, GROUP * i + 18, "end", workloads[i])
        for (j = 1; j <= n; j++) {
            if (!has(workloads[i], runners[j], "time")) continue
            relative = value[workloads[i], runners[j], "time"] / value[workloads[i], "c", "time"]
            width = UNIT * (relative < LONGEST ? relative : LONGEST)
            y = GROUP * i + 12 * j - 22
            printf "<rect x='%d' y='%d' width='%d' height='11' fill='%s'/>\n", LEFT, y, width, colors[j] > chart
            text(LEFT + width + 4, y + 10, "start", sprintf("%.2f", relative))
        }
    }
    printf "<path d='M%d 46v%d' stroke='#444' stroke-dasharray='3'/>\n</svg>\n", LEFT + UNIT, GROUP * count > chart
}

END {
    split("O2|bilcc -O2|O0|bilcc -O0|c|C|jit|.NET JIT|aot|NativeAOT|mono|Mono JIT|O2-small|bilcc -O2|interpret|--interpret" \
        "|mono-interpret|Mono interpreter|slowdown|times slower", pairs, "|")
    for (i = 1; i in pairs; i += 2) label[pairs[i]] = pairs[i + 1]
    derive()
    print "| ratio | geometric mean | range |\n| --- | ---: | ---: |"
    ratios("time: bilcc / C", "O2", "c", "time")
    ratios("time: bilcc / the faster of .NET's JIT and NativeAOT", "O2", "dotnet", "time")
    ratios("time: bilcc / Mono's JIT", "O2", "mono", "time")
    ratios("time: Mono's interpreter / bilcc", "mono-interpret", "O2", "time")
    ratios("time: --interpret / bilcc", "interpret", "O2-small", "time")
    ratios("peak memory: bilcc / NativeAOT", "O2", "aot", "memory")
    ratio("hello world, start-up: bilcc / C", "hello", "O2", "c", "time")
    ratio("hello world, compile time: bilcc / clang", "hello", "O2", "c", "compile")
    ratio("C# hello world, start-up: bilcc / C", "assembly", "O2", "c", "time")
    ratio("C# hello world, compile time: bilcc / NativeAOT's publish", "assembly", "O2", "aot", "compile")
    ratio("C# hello world, size: bilcc / NativeAOT", "assembly", "O2", "aot", "size")
    ratio("large file: Mono's ilasm / --check", "classes", "ilasm", "check-10", "time")
    split("classes method instances", shapes, " ")
    split("check compile", stages, " ")
    for (i = 1; i in shapes; i++) for (j = 1; j <= 2; j++) {
        title = "ten times the " shapes[i] ", " stages[j]
        ratio(title " time", shapes[i], stages[j] "-10", stages[j] "-1", "time")
        ratio(title " memory", shapes[i], stages[j] "-10", stages[j] "-1", "memory")
    }
    print ""
    if (has("hello", "O2", "size")) print "Hello world is " cell("hello", "O2", "size", 1 / 1024, "%.0f") " KiB stripped.\n"
    if (has("assembly", "O2", "size")) print "From C#, it is " cell("assembly", "O2", "size", 1 / 1024, "%.0f") " KiB.\n"
    if (!count) exit
    table("run time (ms)", "time", 1000, "%.0f", "O2 O0 c jit aot mono mono-interpret")
    table("less work (ms)", "time", 1000, "%.0f", "O2-small interpret slowdown")
    table("peak memory (MiB)", "memory", 1 / 1024, "%.1f", "O2 c jit aot mono")
    table("stripped size (KiB)", "size", 1 / 1024, "%.0f", "O2 O0 c aot")
    table("compile time (ms)", "compile", 1000, "%.0f", "O2 O0 c jit aot")
    draw()
}
