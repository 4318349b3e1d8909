#!/usr/bin/env bash
# Trains every model for a few steps into build/trained, where the core's tests check each against PyTorch.
set -euo pipefail
out=build/trained
rm -rf "$out"
build/native/tilewright generate quadtree --set finish=false --count 8 --out "$out/dungeons"
for style in halls catacombs caves; do
  build/native/tilewright generate bsp --count 3 --out "$out/styles/$style"
done
"$PYTHON" training/train.py dungeon-gan "$out/styles" --styles --steps 4 --out "$out/dungeon-gan-styles.safetensors" \
  --probe "$out/dungeon-gan-styles.probe"
build/native/tilewright corpus --out "$out/platformers"
for job in dungeon-gan:dungeons dungeon-gan-dense:dungeons platformer-gan:platformers lstm:platformers; do
  model=${job%:*}
  "$PYTHON" training/train.py "$model" "$out/${job#*:}" --steps 4 --out "$out/$model.safetensors" --probe "$out/$model.probe"
done
