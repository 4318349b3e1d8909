# shellcheck shell=bash
# The steps of the build. Sourced by ./run. Each does only what is out of date.

cores=$(getconf _NPROCESSORS_ONLN)
sanitizers="-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all"
# Without these, ccache gives up on any file that uses a precompiled header.
export CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime

configure() { # folder, then CMake options
  local folder=build/$1
  shift
  # .ci/run makes warnings errors. Elsewhere a newer compiler's warnings must not stop anyone.
  local options=("$@" "-DTILEWRIGHT_STRICT=${TILEWRIGHT_STRICT:-OFF}" "-DCMAKE_CXX_COMPILER_LAUNCHER=$(command -v ccache || true)")
  [ -e "$folder/build.ninja" ] && [ "$(cat "$folder/options" 2>/dev/null)" = "${options[*]}" ] && return
  ${configure_with:-} cmake -S . -B "$folder" -G Ninja --log-level=WARNING "${options[@]}"
  echo "${options[*]}" >"$folder/options"
}

compile() { cmake --build "build/$1" --parallel "$cores" --target "${@:2}"; } # folder, then targets

build_native() {
  configure native -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG"
  compile native tilewright "$@"
  build/native/tilewright list >/dev/null # stops here, in one line, at a mistake in a declaration
}

configure_sanitized() { # folder, more compiler flags, then CMake options
  configure "$1" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Sanitized -DTILEWRIGHT_CLI=OFF \
    -DCMAKE_CXX_FLAGS="$sanitizers $2" -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld "${@:3}"
}

build_sanitized() {
  configure_sanitized sanitized "" -DTILEWRIGHT_TESTS=ON
  compile sanitized all
}

compile_wasm() { # targets
  # Debian's Emscripten finds its own JavaScript libraries only through NODE_PATH.
  local -x NODE_PATH="/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}"
  configure_with=emcmake configure wasm -DCMAKE_BUILD_TYPE=Wasm
  compile wasm "$@"
}

# The command and the whole module: enough for the API's tests, and for ./run watch.
build_engine() {
  build_native
  tsx scripts/modules.ts
  compile_wasm tilewright
  tsx scripts/prepare.ts --no-starters
}

build_site() {
  build_native
  tsx scripts/modules.ts
  compile_wasm tilewright starters
  tsx scripts/prepare.ts
  vite build --logLevel warn
  rm -rf build/package
  tsc --project tsconfig.package.json
  cp wasm/generated/*.{js,wasm,safetensors} build/package/generated
}

# The command and the site again, with the generator of tests/trial. It comes after build_site.
build_trial() {
  build_native trial
  tsx scripts/modules.ts --trial
  compile_wasm trial
  tsx scripts/prepare.ts --trial
  vite build --logLevel warn --mode trial
}

build_trained() {
  need_training_tools
  build_native
  scripts/train-briefly.sh
}
