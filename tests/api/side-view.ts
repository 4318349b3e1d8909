import { readdirSync, readFileSync } from "node:fs";
import { command, scratchFolder, tw } from "./support.js";

export const platformers = tw.generators.filter(({ kind }) => kind === "platformer").map(({ id }) => id);
export const settings = ["open", "underground", "treetops"];
export const everySetting = platformers.flatMap((id) => settings.map((setting) => [id, setting]));

const textsIn = (folder, prefix = "") =>
  readdirSync(folder)
    .filter((file) => file.startsWith(prefix))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").trimEnd().split("\n"));

export const corpusOf = (setting) => textsIn("data/corpus-2", setting);

/** The rows of unfinished levels, from the native command, which is the quicker. */
export function rawTexts(id, setting, count) {
  const folder = scratchFolder();
  const chosen = setting ? ["--set", `setting=${setting}`] : [];
  command("generate", id, "--set", "finish=false", ...chosen, "--count", `${count}`, "--out", folder);
  return textsIn(folder);
}
