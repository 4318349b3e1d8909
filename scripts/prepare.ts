// Gathers all that TypeScript takes from the C++ build: modules, models and types for the package, and pictures for the
// page. --no-starters is for quick builds, which link only the whole module. --trial is for the build with tests/trial.
import { readdirSync, readFileSync } from "node:fs";
import type { GeneratorInfo, ParamInfo } from "../wasm/types.js";
import { declarations, isNewest, nativeCommand, trialCommand } from "./native.js";
import { portraitOf } from "./portrait.js";
import { startersOf } from "./starters.js";
import { fillFolder, writeIfChanged } from "./write.js";

const isTrial = process.argv.includes("--trial");
const command = isTrial ? trialCommand : nativeCommand;
const [packageFolder, pageFolder] = isTrial
  ? ["build/trial/generated", "build/trial/page"]
  : ["wasm/generated", "build/page"];

const all = declarations(command);
const newest = all.filter(isNewest);
const starters = process.argv.includes("--no-starters") ? [] : startersOf(all);
const weights = [...new Set(all.flatMap(({ assets }) => assets.weights))];

function typeOf({ type, choices }: ParamInfo): string {
  if (type === "choice") return choices.map((choice) => JSON.stringify(choice)).join(" | ");
  return { int: "number", float: "number", bool: "boolean", text: "string" }[type];
}

function paramTypes({ id, params }: GeneratorInfo): string {
  const members = params.map((param) => `    /** ${param.help} */\n    ${param.name}?: ${typeOf(param)};\n`);
  return `  "${id}": {\n${members.join("")}  };\n`;
}

function fileTable(): string {
  // Each URL is spelt out, so that bundlers find the files.
  const urlOf = (file: string): string => `new URL("./${file}", import.meta.url)`;
  const modules = starters.map(({ name }) => `  "${name}": ${urlOf(`starter-${name}.wasm`)},\n`);
  const holders = starters.flatMap(({ name, held }) => held.map(({ id, version }) => [`${id}@${version}`, name]));
  return `export const moduleUrls: Record<string, URL> = {
  whole: ${urlOf("tilewright.wasm")},
${modules.join("")}};
export const starterOf: Record<string, string> = ${JSON.stringify(Object.fromEntries(holders))};
export const first = { id: "${newest[0]?.id}", version: ${newest[0]?.version} };
export const modelUrls: Record<string, URL> = {
${weights.map((name) => `  "${name}": ${urlOf(`${name}.safetensors`)},\n`).join("")}};\n`;
}

const copiesOf = (folder: string, names: string[]): Record<string, Buffer> =>
  Object.fromEntries(names.map((name) => [name, readFileSync(`${folder}/${name}`)]));

fillFolder(packageFolder, {
  ...copiesOf("build/wasm", ["tilewright.js", ...starters.map(({ name }) => `starter-${name}.wasm`)]),
  ...copiesOf(
    "data/models",
    weights.map((name) => `${name}.safetensors`),
  ),
  "tilewright.wasm": readFileSync(`build/wasm/${isTrial ? "trial" : "tilewright"}.wasm`),
  "tilewright.d.ts": `export default function createModule(options: {
  locateFile(path: string): string;
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}): Promise<Record<string, unknown>>;\n`,
  "files.ts": fileTable(),
  "params.ts": `export interface GeneratorParams {\n${newest.map(paramTypes).join("")}}\n`,
});

// The API can be imported only now that its files are there.
const { load } = await import("../wasm/index.js");
const tw = await load({ module: await WebAssembly.compile(readFileSync(`${packageFolder}/tilewright.wasm`)) });
const thumbnails = all.map(async (info) => [`thumbnail-${info.id}-${info.version}.png`, await portraitOf(tw, info)]);

// The page asks for a thumbnail by its generator's name, so its script holds no list of them.
fillFolder(`${pageFolder}/public`, {
  ...copiesOf("web/public", readdirSync("web/public")),
  ...Object.fromEntries(await Promise.all(thumbnails)),
});
writeIfChanged(
  `${pageFolder}/gallery.json`,
  JSON.stringify(newest.map(({ id, version, name, kind, idea, use }) => ({ id, version, name, kind, idea, use }))),
);
writeIfChanged(`${pageFolder}/lab.json`, JSON.stringify({ version: tw.caves.describeLab().version }));
