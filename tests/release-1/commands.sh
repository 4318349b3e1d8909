#!/usr/bin/env bash
# A script written against release 1's command. Given its path, this must keep printing commands.out.
set -euo pipefail
tilewright=$(realpath "$1")
files=$(dirname "$(realpath "$0")")/files
cd "$2"

"$tilewright" list | grep -c '^wfc (any, version '
"$tilewright" list cave | grep -c '^  fill: '
"$tilewright" list evolve --json | cut -c1-2
"$tilewright" generate cave --seed moss --preset RogueBasin --set width=32 --print-link | grep -o 'seed=moss'
"$tilewright" generate --link '#g=bsp&seed=moss&width=20&height=10&v=1' --set loot=1
"$tilewright" generate quadtree --count 2 --format csv --out dataset
for name in level.map level.dat level level.PNG; do "$tilewright" generate bsp --out "$name"; done
"$tilewright" generate bsp --format txt --out text.jpg
"$tilewright" generate markov --corpus "$files/platformer.txt" --kind platformer --format project --out project.json
"$tilewright" generate --project project.json | wc -l
"$tilewright" generate dungeon-gan --model "$files/model.safetensors" | wc -l
"$tilewright" evaluate "$files/dungeon.txt" --corpus dataset --route --summary | grep -o '"\(completable":true\|novelty\|route\|diversity\)'
"$tilewright" convert "$files/platformer.tmj" --format txt
"$tilewright" evolve --set radius=2 --set generations=2 --set population=8 --threads 1 | cut -d, -f1
"$tilewright" search dungeon-gan --target open=0.6 --generations 1 --random | cut -d, -f1
"$tilewright" footage "$files/platformer.png" --sheet tilewright --fps 1 --tiles tiles.png --out read.txt
"$tilewright" corpus --out corpus
"$tilewright" generate nope || echo "exit $?"
head -c 1 level.map level.dat level text.jpg
printf '\n%s' dataset/* level.PNG tiles.png read.txt
