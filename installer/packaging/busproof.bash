# Completes commands and options from the program's own help, so it is never out of date.
_busproof() {
    local word=${COMP_WORDS[COMP_CWORD]} path=() one offered
    for one in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $one =~ ^[a-z][a-z0-9-]*$ ]] || break
        path+=("$one")
    done
    offered=$(busproof "${path[@]}" --help 2>/dev/null | grep -oE '^  (--)?[a-z][a-z0-9-]*')
    [[ $word == -* ]] || offered=$(grep -v -e '--' <<<"$offered")
    mapfile -t COMPREPLY < <(compgen -W "$offered" -- "$word")
}
complete -o default -F _busproof busproof
