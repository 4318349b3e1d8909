// The steps of the build, by name: `tsx scripts/build.ts site`. Each does only what is out of date. They need no shell,
// so they also run on Windows.
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, resolve } from "node:path";
import spawn from "cross-spawn";
import { nativeCommand } from "./native.js";
import { findProgram } from "./programs.js";

const SANITIZERS = "-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all";
/** These test every use of a pointer, which is half of the time to compile. ASan finds most of what they would. */
const WITHOUT_POINTER_CHECKS =
  "-fno-sanitize=null,alignment,object-size,vptr,function,pointer-overflow,nonnull-attribute";

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function addToPath(variable: string, folder: string): void {
  process.env[variable] = [folder, process.env[variable]].filter(Boolean).join(delimiter);
}

function run(command: string[], output: "inherit" | "ignore" = "inherit"): void {
  const [program = "", ...args] = command;
  const { status, error } = spawn.sync(program, args, { stdio: ["inherit", output, "inherit"] });
  if (error) fail(`Could not run ${program} (${error.message}). docs/building.md lists what the build needs.`);
  if (status !== 0) process.exit(status ?? 1);
}

function configure(name: string, chosen: string[], cmake = ["cmake"]): void {
  const folder = `build/${name}`;
  const options = [
    ...chosen,
    // .ci/run makes warnings errors. Elsewhere a newer compiler's warnings must not stop anyone.
    `-DTILEWRIGHT_STRICT=${process.env.TILEWRIGHT_STRICT ?? "OFF"}`,
    `-DCMAKE_CXX_COMPILER_LAUNCHER=${findProgram("ccache") ?? ""}`,
  ];
  const [record, wanted] = [`${folder}/options`, `${options.join(" ")}\n`];
  if (existsSync(`${folder}/build.ninja`) && existsSync(record) && readFileSync(record, "utf8") === wanted) return;
  run([...cmake, "-S", ".", "-B", folder, "-G", "Ninja", "--log-level=WARNING", ...options]);
  writeFileSync(record, wanted);
}

function compile(name: string, ...targets: string[]): void {
  run(["cmake", "--build", `build/${name}`, "--parallel", String(availableParallelism()), "--target", ...targets]);
}

function buildNative(...targets: string[]): void {
  configure("native", ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG"]);
  compile("native", "tilewright", ...targets);
  run([resolve(nativeCommand), "list"], "ignore"); // stops here, in one line, at a mistake in a declaration
}

function buildSanitized(name: string, flags: string, option: string): void {
  configure(name, [
    "-DCMAKE_CXX_COMPILER=clang++",
    "-DCMAKE_BUILD_TYPE=Sanitized",
    "-DTILEWRIGHT_CLI=OFF",
    `-DCMAKE_CXX_FLAGS=${SANITIZERS} ${flags}`,
    "-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld",
    option,
  ]);
  compile(name, "all");
}

/** `flags` go to scripts/modules.ts and scripts/prepare.ts. */
function buildWasm(targets: string[], ...flags: string[]): void {
  run(["tsx", "scripts/modules.ts", ...flags]);
  configure("wasm", ["-DCMAKE_BUILD_TYPE=Wasm"], ["emcmake", "cmake"]);
  compile("wasm", ...targets);
  run(["tsx", "scripts/prepare.ts", ...flags]);
}

function buildPage(mode: string): void {
  run(["vite", "build", "--logLevel", "warn", "--mode", mode]);
}

function buildPackage(): void {
  rmSync("build/package", { recursive: true, force: true });
  run(["tsc", "--project", "tsconfig.package.json"]);
  for (const name of readdirSync("wasm/generated").filter((file) => /\.(js|wasm|safetensors)$/.test(file)))
    copyFileSync(`wasm/generated/${name}`, `build/package/generated/${name}`);
}

function buildSite(): void {
  buildNative();
  buildWasm(["tilewright", "starters"]);
  buildPage("production");
  buildPage("one-file");
  copyFileSync("build/tilewright.html", "build/site/tilewright.html");
  buildPackage();
}

const steps: Record<string, () => void> = {
  native: buildNative,
  sanitized: () =>
    buildSanitized("sanitized", process.env.TILEWRIGHT_THOROUGH ? "" : WITHOUT_POINTER_CHECKS, "-DTILEWRIGHT_TESTS=ON"),
  fuzz: () => buildSanitized("fuzz", "-fsanitize=fuzzer-no-link", "-DTILEWRIGHT_FUZZ=ON"),
  // The command and the whole module: enough for the API's tests, and for ./run watch.
  engine() {
    buildNative();
    buildWasm(["tilewright"], "--no-starters");
  },
  site: buildSite,
  // The command and the site again, with the generator of tests/trial. It comes after the site.
  trial() {
    buildNative("trial");
    buildWasm(["trial"], "--trial");
    buildPage("trial");
  },
  // For npm. Where there is apt, ./run first installs what is missing.
  prepare() {
    if (existsSync("/etc/debian_version")) run(["./run", "build"]);
    else buildSite();
  },
};

addToPath("PATH", resolve("node_modules/.bin"));
// Debian's Emscripten finds its own JavaScript libraries only through NODE_PATH.
if (existsSync("/usr/share/nodejs")) addToPath("NODE_PATH", "/usr/share/nodejs");
// Without these, ccache gives up on any file that uses a precompiled header.
process.env.CCACHE_SLOPPINESS = "pch_defines,time_macros,include_file_mtime,include_file_ctime";
for (const name of process.argv.slice(2))
  (steps[name] ?? fail(`There is no step "${name}". The steps are ${Object.keys(steps).join(", ")}.`))();
