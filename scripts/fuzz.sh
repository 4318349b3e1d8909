#!/usr/bin/env bash
# Fuzzes each parser, or those named, for the given seconds.
# A finding lands in tests/fuzz/findings, where the core's tests replay it.
set -euo pipefail
seeds=build/fuzz/seeds
mkdir -p "$seeds"/{links,projects,rules,grammars,programs,runs,levels,maps,models} tests/fuzz/findings
cut -d' ' -f2 tests/golden/links.txt | split -l1 - "$seeds/links/"
cp tests/fuzz/findings/links-* "$seeds/links"
for id in ngram markov shapes wfc; do
  printf '#g=%s&seed=1&corpus=platformer_6.4.Am15DaAm2Cd6_3.5.Am9BkAm2Cd3&finish=false&v=1' $id >"$seeds/links/own-$id"
done
cp tests/release-1/files/model-project.json "$seeds/projects"
build/native/tilewright generate markov --corpus tests/fixtures/levels/platformer.txt --format project --out "$seeds/projects/own"
echo '<=0.136 <0.438 >=0.991 >0.8' >"$seeds/rules/ring"
echo '4: moore 1 noself >=5 or neumann 2 <=2; moore 1 >=5' >"$seeds/rules/phases"
printf 'A -> entrance B exit\nB (2) -> [key1 B] fight lock1 | room # end' >"$seeds/grammars/small"
for preset in "Braided maze" "Keys and locks" River Platformer; do
  build/native/tilewright generate rules --preset "$preset" --print-link |
    node -p 'new URLSearchParams(fs.readFileSync(0, "utf8")).get("program")' >"$seeds/programs/$preset"
done
printf c40g12c90g27b5e3d9 >"$seeds/runs/short"
for format in txt json csv png tmj tmx project; do
  build/native/tilewright generate bsp --set width=8 --set height=8 --format $format --out "$seeds/levels/level.$format"
done
cp tests/fixtures/levels/* "$seeds/levels"
cp tests/fixtures/maps/* "$seeds/maps"
for format in json tmx; do
  build/native/tilewright convert tests/fixtures/levels/matrix.csv --legend '0=floor,1=wall' --out "$seeds/levels/own.$format"
done
build/native/tilewright generate wfc --corpus tests/fixtures/levels/matrix.csv --legend '0=floor,1=wall' --set weights=1=2 --print-link >"$seeds/links/own-tiles"
cp tests/fixtures/tiny-gan.safetensors "$seeds/models"
targets=("${@:2}")
[ $# -gt 1 ] || targets=(links projects rules grammars programs runs levels maps models)
for target in "${targets[@]}"; do
  echo "$target"
  FUZZ_TARGET=$target build/fuzz/fuzz "$seeds/$target" -max_total_time="$1" -timeout=60 -max_len=6000 -verbosity=0 \
    -print_funcs=0 -print_final_stats=1 -artifact_prefix="tests/fuzz/findings/$target-" || failed=1
done
exit "${failed:-0}"
