#!/usr/bin/env bash
# Writes the levels that the shipped models were trained on, into the folder given.
set -euo pipefail
tilewright=$(dirname "$0")/../build/native/tilewright
"$tilewright" generate quadtree --set finish=false --count 4000 --out "$1/dungeons"

# The built-in corpus has 24 levels. Recombining and composing more gives the networks enough to generalise from.
"$tilewright" generate ngram --set n=4 --count 900 --out "$1/platformers/recombined"
for preset in Meadow:300 Gauntlet:100 Underground:140 Treetops:60; do
  "$tilewright" generate patterns --preset "${preset%:*}" --count "${preset#*:}" --out "$1/platformers/${preset%:*}"
done
