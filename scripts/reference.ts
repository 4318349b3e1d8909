// Writes docs/generators.md and its pictures from the declarations. With --check, fails if the text is out of date.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { GeneratorInfo, ParamInfo } from "../wasm/types.js";
import { declarations, isNewest } from "./native.js";

const file = "docs/generators.md";
const cell = (text: string): string => text.replaceAll("|", "\\|");

function row({ name, type, min, max, choices, help, default: value }: ParamInfo): string {
  const allowed = {
    int: `${min} to ${max}, whole`,
    float: `${min} to ${max}`,
    bool: "true, false",
    choice: choices.join(", "),
    text: "text",
  }[type];
  const shown = String(value).includes("\n") ? "see the page" : value === "" ? "" : `\`${value}\``;
  return `| \`${name}\` | ${allowed} | ${cell(shown)} | ${cell(help)} |`;
}

/** The file that declares it. */
function sourceOf(id: string): string {
  const paths = readdirSync("core/generators", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".cpp"))
    .map((path) => `core/generators/${path.replaceAll("\\", "/")}`);
  const found = paths.find((path) => readFileSync(path, "utf8").includes(`.id = "${id}",`));
  if (!found) throw new Error(`no file in core/generators declares ${id}`);
  return found;
}

function section({ id, name, version, summary, credit, params, presets, pseudocode }: GeneratorInfo): string {
  return `## ${name}

![A level made by ${id}](images/${id}.png)

\`${id}\`, version ${version}. ${summary} Method: [${credit}](references.md#${id}).
Source: [${sourceOf(id).split("/").at(-1)}](../${sourceOf(id)}).

\`\`\`
${pseudocode.map(({ text }) => text).join("\n")}
\`\`\`

| Parameter | Values | Default | Effect |
|---|---|---|---|
${params.map(row).join("\n")}

Presets: ${presets.map((preset) => preset.name).join("; ")}.
`;
}

const generators = declarations().filter(isNewest);
const text = `# Generators\n\n<!-- Written by scripts/reference.ts from the declarations. -->\n\n${generators.map(section).join("\n")}`;
if (!process.argv.includes("--check")) {
  writeFileSync(file, text);
  for (const { id, version } of generators)
    copyFileSync(`build/page/public/thumbnail-${id}-${version}.png`, `docs/images/${id}.png`);
} else if (readFileSync(file, "utf8") !== text) {
  throw new Error(`${file} is out of date; run ./run record`);
}
