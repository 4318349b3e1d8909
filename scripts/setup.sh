# shellcheck shell=bash
# Installs what a job needs. Sourced by ./run.
# The checks are quoted to be run later.
# shellcheck disable=SC2016

declare -A checks=(
  [g++]='command -v c++'
  [cmake]='command -v cmake'
  [ninja-build]='command -v ninja'
  [ccache]='command -v ccache'
  [lld]='command -v ld.lld'
  [nodejs]='command -v node'
  [npm]='command -v npm'
  [emscripten]='command -v em++'
  [nlohmann-json3-dev]='has_header nlohmann/json.hpp'
  [libcli11-dev]='has_header CLI/CLI.hpp'
  [libstb-dev]='has_header stb/stb_image_write.h'
  [libeigen3-dev]='has_header eigen3/Eigen/Core'
  [librapidxml-dev]='has_header rapidxml/rapidxml.hpp'
  [tiled]='command -v tmxrasterizer'
  [ffmpeg]='command -v ffmpeg'
  [firefox-esr]='command -v "${FIREFOX:-firefox-esr}"'
  [git]='command -v git'
  [catch2]='has_header catch2/catch.hpp'
  [clang]='command -v clang++'
  [libclang-rt-dev]='ls "$(clang++ -print-runtime-dir)"/libclang_rt.asan*'
  [clang-format]='command -v clang-format'
  [clang-tidy]='command -v clang-tidy'
  [shellcheck]='command -v shellcheck'
  [chromium]='command -v "${CHROMIUM:-chromium}"'
  [flake8]='has_module flake8'
  [mypy]='has_module mypy'
  [python3-torch]='has_module torch'
  [python3-tqdm]='has_module tqdm'
  [libopenblas0-serial]='[ ! -e /etc/debian_version ] || ls /usr/lib/*/libopenblas.so.0'
)

has_header() { [ -e "/usr/include/$1" ] || [ -e "/usr/local/include/$1" ] || [ -e "/opt/homebrew/include/$1" ]; }
has_module() { "$PYTHON" -c "import importlib.util, sys; sys.exit(not importlib.util.find_spec('$1'))"; }

need() {
  local missing=() package sudo=()
  for package in "$@"; do eval "${checks[$package]}" >/dev/null 2>&1 || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ ! -e /etc/debian_version ]; then
    echo "Please install these first (the names are Debian's): ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt: ${missing[*]}"
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

native_tools=(g++ cmake ninja-build nlohmann-json3-dev libcli11-dev libstb-dev libeigen3-dev librapidxml-dev)
# It only saves time, so it is not asked for where we cannot install it.
[ ! -e /etc/debian_version ] || native_tools+=(ccache)
need_native_tools() { need "${native_tools[@]}"; }

need_build_tools() {
  need "${native_tools[@]}" nodejs npm emscripten
  if ! node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor >= 2019 ? 0 : 1)'; then
    echo "Please install Node.js 20.19 or newer first; this is $(node --version). See nodejs.org." >&2
    exit 1
  fi
  local found pinned
  found=$(em++ -dumpversion)
  pinned=$(cat emsdk-version.txt)
  [ "$found" = "$pinned" ] || echo "Warning: using Emscripten $found, but Tilewright is tested with $pinned." >&2
  # Under npm's own "prepare", as in an install from git, the packages are there already.
  if [ "${npm_lifecycle_event:-}" != prepare ] && ! cmp -s package-lock.json node_modules/.installed-lock; then
    echo "Installing with npm: the packages in package-lock.json"
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
  fi
}

need_training_tools() { need python3-torch python3-tqdm libopenblas0-serial; }

need_sanitizers() { need "${native_tools[@]}" catch2 clang libclang-rt-dev lld; }
