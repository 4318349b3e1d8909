#!/usr/bin/env bash
# Writes the levels that the shipped models were trained on, into the folder given.
set -euo pipefail
tilewright=$(dirname "$0")/../build/native/tilewright
"$tilewright" generate quadtree@1 --set finish=false --count 4000 --out "$1/dungeons"

# Finished and rich in loops, so that a doorway that the network misses seals nothing. The leaves fit its 8×6 cells.
large=(--set width=128 --set height=96 --count 700)
"$tilewright" generate quadtree@1 --set min_leaf=6 --set room=0.75 --set walls=0.75 --set loops=1 "${large[@]}" \
  --out "$1/styles/halls"
"$tilewright" generate quadtree@1 --set split=1 --set room=0.6 --set walls=1 --set loops=0.6 "${large[@]}" \
  --out "$1/styles/catacombs"
"$tilewright" generate cave@1 --set fill=0.465 --set steps=5 --set smallest=30 "${large[@]}" --out "$1/styles/caves"

# The built-in corpus has 12 levels in each setting. Recombining more gives the networks enough to generalise from.
for setting in open underground treetops; do
  "$tilewright" generate ngram@2 --set n=4 --set setting=$setting --count 800 --out "$1/platformers/$setting"
done
