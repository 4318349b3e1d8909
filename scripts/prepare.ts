// Gathers in wasm/generated all that TypeScript takes from the C++ build: the module, models, types and thumbnails.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import type { GeneratorInfo, ParamInfo } from "../wasm/types.js";
import { declarations, native } from "./native.js";

const folder = "wasm/generated";
const thumbnails = "build/thumbnails";

function typeOf({ type, choices }: ParamInfo): string {
  if (type === "choice") return choices.map((choice) => JSON.stringify(choice)).join(" | ");
  return { int: "number", float: "number", bool: "boolean", text: "string" }[type];
}

function paramTypes({ id, params }: GeneratorInfo): string {
  const members = params.map((param) => `    /** ${param.help} */\n    ${param.name}?: ${typeOf(param)};\n`);
  return `  "${id}": {\n${members.join("")}  };\n`;
}

for (const path of [folder, thumbnails]) {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
}
for (const file of ["tilewright.js", "tilewright.wasm", "starter.wasm"])
  copyFileSync(`build/wasm/${file}`, `${folder}/${file}`);
writeFileSync(
  `${folder}/tilewright.d.ts`,
  `export default function createModule(options: {
  locateFile(path: string): string;
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}): Promise<Record<string, unknown>>;\n`,
);

// Each URL is spelt out, so that bundlers find the files.
const urlOf = (file: string): string => `new URL("./${file}", import.meta.url)`;
const models = readdirSync("data/models").filter((file) => file.endsWith(".safetensors"));
for (const file of models) copyFileSync(`data/models/${file}`, `${folder}/${file}`);
writeFileSync(
  `${folder}/files.ts`,
  `export const wasmUrl = ${urlOf("tilewright.wasm")};
export const starterUrl = ${urlOf("starter.wasm")};
export const modelUrls: Record<string, URL> = {
${models.map((file) => `  "${file.replace(".safetensors", "")}": ${urlOf(file)},\n`).join("")}};\n`,
);

const generators = declarations();
writeFileSync(`${folder}/params.ts`, `export interface GeneratorParams {\n${generators.map(paramTypes).join("")}}\n`);
for (const { id, kind } of generators) {
  const size = kind === "platformer" ? ["--set", "width=48"] : ["--set", "width=40", "--set", "height=24"];
  native("generate", id, "--seed", "moss", ...size, "--out", `${thumbnails}/${id}.png`);
}
