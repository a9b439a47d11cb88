# Bash completion for bilcc.
_bilcc() {
    local line=${COMP_LINE:0:COMP_POINT} word previous choices
    # Bash splits words at '=', so take the last one from the line itself.
    word=${line##* }
    read -ra previous <<<"${line%"$word"}"
    case ${previous[-1]}:$word in
    --explain:*) choices=$("$1" --explain list) ;;
    *:-std=*) choices="bil bil-liberal il" ;;
    *:--library=*) choices="builtin dotnet" ;;
    *:--trust=*) choices="all" ;;
    *:-march=*) choices="native x86-64 x86-64-v2 x86-64-v3 x86-64-v4" ;;
    *:-fdiagnostics-color=*) choices="auto always never" ;;
    *:-fdiagnostics-format=*) choices="text json" ;;
    *:-*)
        choices="-o -std= -O0 -O1 -O2 -O3 -march= -g -c -S -emit-llvm -emit-il --check --dump-types --run --interpret
            --no-confinement -l -L -static -fdiagnostics-color= -fdiagnostics-format= --explain --help --version
            --library= --framework= --trust= --why="
        ;;
    *) return ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "${word#*=}")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
}
complete -o default -F _bilcc bilcc
