#!/usr/bin/env bash
# Installs what is missing, builds Busproof and runs all tests. Arguments go to CTest.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/setup.sh"

install_missing "${build_packages[@]}" "${test_packages[@]}"
build all
if [[ -n ${BUSPROOF_CORPUS:-} ]]; then
    BUSPROOF_CORPUS=$(realpath -e "$BUSPROOF_CORPUS")
    export BUSPROOF_CORPUS
else
    echo "BUSPROOF_CORPUS is not set: the tests on public captures and device files are skipped." >&2
fi
ctest --test-dir "$root/build" --output-on-failure --no-tests=error --parallel "$(nproc)" "$@"
