import { execFileSync } from "node:child_process";
import { scratchFolder } from "../api/support.js";

export const runIn =
  (cwd) =>
  (program, ...args) =>
    execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Installs the C++ library in an empty folder, and builds the CMake project `source` against it alone. */
export function buildAgainstInstalled(source) {
  const folder = scratchFolder();
  const [prefix, built] = [`${folder}/prefix`, `${folder}/build`];
  const run = runIn(".");
  run("cmake", "--install", "build/native", "--prefix", prefix);
  run("cmake", "-S", source, "-B", built, "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`);
  run("cmake", "--build", built);
  return { prefix, built };
}
