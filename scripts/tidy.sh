#!/usr/bin/env bash
# Runs clang-tidy on all C++. Most of its time goes in library headers, so each folder is checked as one unit.
set -euo pipefail
units=build/tidy
rm -rf "$units" && mkdir -p "$units"
git ls-files -co --exclude-standard '*.cpp' | grep -v -e core/formats/stb.cpp -e tests/core/main.cpp | while read -r file; do
  unit=$units/$(dirname "$file" | sed -E 's,^(wasm|core/formats|core/generators)/.*,\1,' | tr / -).cpp
  # A starter's stand-ins define what the whole module does too.
  [[ $file != wasm/bind/no_* ]] || unit=$units/wasm-starter.cpp
  echo "#include \"$PWD/$file\"  // NOLINT(bugprone-suspicious-include)" >>"$unit"
done

check() {
  local flags=(-std=c++20 -Icore -Iwasm/bind -isystem build/native/libraries '-DTILEWRIGHT_ROOT="."')
  # shellcheck disable=SC2207
  [[ $1 != */wasm*.cpp ]] || flags+=($(em++ --cflags) -fwasm-exceptions)
  clang-tidy --quiet --header-filter="^($PWD/)?(core|cli|wasm|tests|bench)/" "$1" -- "${flags[@]}" 2> >(grep -v 'warnings generated' >&2)
}
export -f check
# shellcheck disable=SC2016
find "$units" -name '*.cpp' -print0 | xargs -0 -n1 -P"$(getconf _NPROCESSORS_ONLN)" bash -c 'check "$1"' check
