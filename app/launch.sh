# Sourced by the first line of pltypes.pl, so that $0 is the command and $top is its checkout.
# What was built and precompiled suits only the swipl that did it, to which lib/swipl links.
# shellcheck shell=sh

swipl=$top/lib/swipl
[ -x "$swipl" ] || swipl=swipl

# File names may be UTF-8 in any locale. With -s, swipl does not load an argument that ends in .pl.
LC_ALL=C.UTF-8 exec "$swipl" -f none -s "$0" -- "$@"
