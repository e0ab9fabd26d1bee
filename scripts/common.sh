# Shared by the scripts beside it: goes to the top of the checkout, installs what
# is missing, and builds.
# shellcheck shell=bash

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

jobs=$(getconf _NPROCESSORS_ONLN)
missing=()

# need PACKAGE PROBE...: notes PACKAGE as missing unless the command PROBE succeeds.
# Probing, rather than asking dpkg, accepts tools that were installed another way.
need() {
    "${@:2}" >/dev/null 2>&1 || missing+=("$1")
}

has_header() {
    echo "#include <$1>" | "${CXX:-c++}" -std=c++20 -x c++ -E -
}

need_build_tools() {
    need swi-prolog-nox command -v swipl
    need cmake command -v cmake
    need make command -v make
    need g++ command -v "${CXX:-c++}"
    need libboost-dev has_header boost/version.hpp
}

need_lint_tools() {
    need clang-format command -v clang-format
    need clang-tidy command -v clang-tidy
    need libgtest-dev has_header gtest/gtest.h
}

# Only the test of the explorer's page needs these. playwright-core brings no browser of its own.
install_browser_tools() {
    need chromium command -v chromium
    need nodejs command -v node
    need npm command -v npm
    install_missing
    npm --prefix test/browser ls >/dev/null 2>&1 ||
        npm --prefix test/browser ci --ignore-scripts --no-audit --no-fund
}

install_missing() {
    [ ${#missing[@]} -gt 0 ] || return 0
    local as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-env}" >/dev/null; then
        echo "Please install these Debian packages, or their equivalents: ${missing[*]}" >&2
        exit 2
    fi
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    # Slim images leave out /usr/share/doc, where the programs that the tests run are kept.
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends --reinstall \
        -o 'Dpkg::Options::=--path-include=/usr/share/doc/gprolog-doc/*' "${missing[@]}"
    missing=()
}

# configure DIRECTORY OPTION...  The directory build/ is left to pack_install.
configure() {
    cmake -S . -B "$1" --log-level=WARNING -DSWIPL="$(command -v swipl)" "${@:2}"
}

configure_release() {
    configure build-release -DCMAKE_BUILD_TYPE=Release "$@"
}

build_release() {
    configure_release "$@" &&
        cmake --build build-release --parallel "$jobs" &&
        cmake --install build-release
}

# Any warning or error that is printed makes the exit status non-zero.
prolog() {
    swipl -f none --no-packs --on-error=status --on-warning=status -p library=prolog "$@"
}

# run_sanitized BUILD RUNTIME GOAL: runs a goal of test/support/sanitized.pl on the module in BUILD.
# The module in lib/ is preferred to the search path, so the Prolog part is loaded from a copy.
run_sanitized() {
    local runtime
    runtime=$("${CXX:-c++}" -print-file-name="$2") &&
        rm -rf "$1/prolog" && cp -Rp prolog "$1/prolog" &&
        LD_PRELOAD="$runtime libstdc++.so.6" \
            swipl -f none --no-packs --on-error=status -p library="$1/prolog" -p foreign="$1" \
            -g "sanitized:$3" -t halt test/support/sanitized.pl </dev/null
}
