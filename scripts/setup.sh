# shellcheck shell=bash
# Installs what a job needs. Sourced by ./run. Like it, this keeps to bash 3.2, which is what macOS has.

has() { # any of these programs
  local program
  for program in "$@"; do command -v "$program" && return; done
  return 1
}
has_header() { [ -e "/usr/include/$1" ] || [ -e "/usr/local/include/$1" ] || [ -e "/opt/homebrew/include/$1" ]; }
has_module() { "$PYTHON" -c "import importlib.util, sys; sys.exit(not importlib.util.find_spec('$1'))"; }
has_apt() { command -v apt-get >/dev/null; }

is_installed() { # Debian's name for a package
  case $1 in
    g++) has c++ ;;
    ninja-build) has ninja ;;
    lld) has ld.lld ;;
    nodejs) has node ;;
    emscripten) has em++ ;;
    tiled) has tmxrasterizer ;;
    clang) has clang++ ;;
    xvfb) has Xvfb ;;
    webkit2gtk-driver) has WebKitWebDriver ;;
    firefox-esr) has "${FIREFOX:-firefox-esr}" firefox ;;
    chromium) has "${CHROMIUM:-chromium}" google-chrome chromium-browser ;;
    nlohmann-json3-dev) has_header nlohmann/json.hpp ;;
    libcli11-dev) has_header CLI/CLI.hpp ;;
    libstb-dev) has_header stb/stb_image_write.h || has_header stb_image_write.h ;;
    libeigen3-dev) has_header eigen3/Eigen/Core ;;
    librapidxml-dev) has_header rapidxml/rapidxml.hpp ;;
    catch2) has_header catch2/catch.hpp || has_header catch2/catch_all.hpp ;;
    libclang-rt-dev) ls "$(clang++ -print-runtime-dir)"/libclang_rt.asan* ;;
    flake8 | mypy | python3-*) has_module "${1#python3-}" ;;
    libopenblas0-serial) ! has_apt || ls /usr/lib/*/libopenblas.so.0 ;;
    *) has "$1" ;;
  esac
}

# Prints the name that this system's apt has for one of Debian's packages. Ubuntu's differ for some.
name_in_apt() {
  local name others=""
  case $1 in
    firefox-esr) others=firefox ;;
    chromium) others=chromium-browser ;;
    catch2) others=libcatch2-dev ;;
    webkit2gtk-driver) others=webkitgtk-webdriver ;;
  esac
  for name in "$1" $others; do
    case $(LC_ALL=C apt-cache policy "$name") in *"Candidate: "[0-9]*) echo "$name" && return ;; esac
  done
  return 1
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

ask_for() {
  echo "Please install these first (the names are Debian's):$1. See docs/building.md." >&2
  exit 1
}

need() {
  local package name missing="" offered="" lacking=""
  for package in "$@"; do is_installed "$package" >/dev/null 2>&1 || missing="$missing $package"; done
  [ -n "$missing" ] || return 0
  has_apt || ask_for "$missing"
  echo "Installing with apt:$missing"
  as_root apt-get update -qq
  for package in $missing; do
    if name=$(name_in_apt "$package"); then offered="$offered $name"; else lacking="$lacking $package"; fi
  done
  [ -z "$lacking" ] || ask_for "$lacking"
  # shellcheck disable=SC2086
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $offered >/dev/null
}

need_node_packages() {
  if ! node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor >= 2019 ? 0 : 1)'; then
    echo "Please install Node.js 20.19 or newer first; this is $(node --version). See nodejs.org." >&2
    exit 1
  fi
  # Under npm's own "prepare", as in an install from git, the packages are there already.
  if [ "${npm_lifecycle_event:-}" != prepare ] && ! cmp -s package-lock.json node_modules/.installed-lock; then
    echo "Installing with npm: the packages in package-lock.json"
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
  fi
}

need_native_tools() { # and any others
  # It only saves time, so it is not asked for where we cannot install it.
  if has_apt; then set -- ccache "$@"; fi
  need g++ cmake ninja-build nlohmann-json3-dev libcli11-dev libstb-dev libeigen3-dev librapidxml-dev nodejs npm "$@"
  need_node_packages
}

need_build_tools() {
  need_native_tools emscripten
  local found pinned
  found=$(em++ -dumpversion)
  pinned=$(cat emsdk-version.txt)
  [ "$found" = "$pinned" ] || echo "Warning: using Emscripten $found, but Tilewright is tested with $pinned." >&2
}

# It only saves time, so it is not asked for where apt lacks it.
want_headless_shell() { if has_apt && name_in_apt chromium-headless-shell >/dev/null; then need chromium-headless-shell; fi; }

need_training_tools() { need python3-torch python3-tqdm libopenblas0-serial; }

need_sanitizers() { need_native_tools catch2 clang libclang-rt-dev lld; }
