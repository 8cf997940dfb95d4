#!/usr/bin/env bash
# Installs what is missing, builds Busproof and opens the demo plant, or the files given.
# Without a display it prints the analysis and writes the report.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/setup.sh"

build busproof busproof-gui
if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$root/build/bin/busproof-gui" "${@:---demo}"
fi

report=$root/build/report.html
command=(demo)
(($# == 0)) || command=(analyze "$@")
# Status 1 means that faults were found, and the demo has them on purpose.
"$root/build/bin/busproof" "${command[@]}" --report "$report" || (($? == 1)) || exit 2
printf '\nThe report is in %s\n' "$report"
