# shellcheck shell=bash
# The parts of ./run test. Sourced by ./run. Each installs and builds only what it needs.
# The lists of tools are meant to split into words.
# shellcheck disable=SC2086

parts=(lint core api package browser)

lint_tools="catch2 clang clang-format clang-tidy shellcheck flake8 mypy git"
api_tools="tiled ffmpeg git"
browser_tools="chromium ffmpeg"
package_tools="$browser_tools tiled firefox-esr webkit2gtk-driver xvfb"

build_once() { [ -n "${TILEWRIGHT_IS_BUILT:-}" ] || build "$@"; }

test_lint() {
  need_build_tools
  need $lint_tools
  need_training_tools
  build_once engine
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
  build_once sanitized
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
  need $api_tools
  build_once engine
  run_folder api --testNamePattern "${1:-}" run_vitest
}

test_package() {
  need_build_tools
  need_sanitizers
  need $package_tools
  build_once site trial sanitized
  run_folder package --testNamePattern "${1:-}" run_vitest
}

test_browser() {
  need_build_tools
  need $browser_tools
  want_headless_shell
  build_once site trial
  run_folder browser --grep "${1:-}" playwright test
}

# Installing mostly waits for the network and the disk, so it goes on beside the first build, unless sudo might ask.
build_everything() {
  need_build_tools
  need_sanitizers
  if [ "$(id -u)" = 0 ]; then (need $lint_tools $api_tools $package_tools && need_training_tools) & fi
  # Beside the other build, which leaves a core idle while it links and bundles.
  nice tsx scripts/build.ts sanitized &
  local sanitized=$!
  if build site trial && wait "$sanitized"; then export TILEWRIGHT_IS_BUILT=1; fi
  wait
}

# A part that fails does not stop the others.
test_all() {
  local part started outcome status=0
  build_everything
  local summary=("built in $SECONDS s")
  for part in "${parts[@]}"; do
    started=$SECONDS
    outcome=passed
    ./run test "$part" || { outcome=FAILED && status=1; }
    summary+=("$part $outcome in $((SECONDS - started)) s")
  done
  printf '%s\n' "${summary[@]}"
  return $status
}
