#!/usr/bin/env bash
# Sourced by the other scripts: installs missing Debian packages and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
    build-essential ca-certificates ccache cmake ninja-build pkg-config
    qt6-base-dev qt6-charts-dev libqt6opengl6-dev libgl-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools
    qt6-serialbus-dev qt6-serialport-dev qt6-qpa-plugins qt6-translations-l10n fonts-dejavu-core
    libpcap-dev libsqlite3-dev libexpected-dev libcli11-dev libzip-dev libxlsxwriter-dev
)
# shellcheck disable=SC2034
test_packages=(python3 python3-scapy python3-pymodbus python3-serial python3-serial-asyncio tshark
    python3-openpyxl libxml2-utils mbpoll socat iproute2 poppler-utils)
# shellcheck disable=SC2034
lint_packages=(clang-format-19 clang-tidy-19 git mypy shellcheck)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the like of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Run this as root first: apt-get update && apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build TARGET...
build() {
    install_missing "${build_packages[@]}"
    # Relative paths let the compiler's cache serve a checkout in any folder.
    export CCACHE_BASEDIR=$root
    [[ -f $root/build/build.ninja ]] || cmake -S "$root" --preset default >&2
    cmake --build "$root/build" --parallel "$(nproc)" --target "$@" >&2
}

# build_checked PRESET TARGET...: the same with sanitizers, in a folder of its own.
build_checked() {
    install_missing "${build_packages[@]}" clang-19 libclang-rt-19-dev llvm-19
    [[ -f $root/build-$1/build.ninja ]] || cmake -S "$root" --preset "$1" >&2
    cmake --build "$root/build-$1" --parallel "$(nproc)" --target "${@:2}" >&2
}
