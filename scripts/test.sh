# shellcheck shell=bash
# The parts of ./run test. Sourced by ./run. Each installs and builds only what it needs.

parts=(lint core api package browser)

test_lint() {
  need_build_tools
  need catch2 clang clang-format clang-tidy shellcheck flake8 mypy git
  need_training_tools
  build engine
  git ls-files '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror
  scripts/tidy.sh
  biome ci
  tsc
  tsx scripts/reference.ts --check
  shellcheck -x run .ci/run scripts/*.sh tests/release-1/*.sh
  "$PYTHON" -m flake8
  "$PYTHON" -m mypy
}

test_core() {
  need_sanitizers
  build sanitized
  ctest --test-dir build/sanitized --parallel "$(getconf _NPROCESSORS_ONLN)" --output-on-failure --no-tests=error -R "${1:-.}"
}

# Runs a folder's tests: all of them, or the file that the filter names, or else the tests whose names match it.
run_folder() { # folder, the runner's option for a name, filter, then the runner
  local files=("tests/$1/$3".*.ts)
  if [ -z "$3" ]; then
    "${@:4}" "tests/$1/"
  elif [ -e "${files[0]}" ]; then
    "${@:4}" "${files[@]}"
  else
    "${@:4}" "tests/$1/" "$2" "$3"
  fi
}

# Vitest passes when a name matches no test, which would hide a typing mistake.
run_vitest() {
  vitest run --reporter=default --reporter=json --outputFile.json=build/vitest.json "$@"
  grep -q '"numPassedTests":[1-9]' build/vitest.json || { echo "No test matches that filter." >&2 && return 1; }
}

test_api() {
  need_build_tools
  need tiled ffmpeg git
  build engine
  run_folder api --testNamePattern "${1:-}" run_vitest
}

test_package() {
  need_build_tools
  need_sanitizers
  need chromium firefox-esr webkit2gtk-driver xvfb ffmpeg
  build site trial sanitized
  run_folder package --testNamePattern "${1:-}" run_vitest
}

test_browser() {
  need_build_tools
  need chromium ffmpeg
  build site trial
  run_folder browser --grep "${1:-}" playwright test
}

# A part that fails does not stop the others.
test_all() {
  local part started outcome summary=() status=0
  for part in "${parts[@]}"; do
    started=$SECONDS
    outcome=passed
    ./run test "$part" || { outcome=FAILED && status=1; }
    summary+=("$part $outcome in $((SECONDS - started)) s")
  done
  printf '%s\n' "${summary[@]}"
  return $status
}
