import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** An unchanged file keeps its time, so nothing is built or reloaded for it. */
export function writeIfChanged(path: string, content: string | Buffer): void {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Makes a folder hold exactly these files. */
export function fillFolder(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) writeIfChanged(`${folder}/${name}`, content);
  for (const name of readdirSync(folder)) if (!(name in files)) rmSync(`${folder}/${name}`, { recursive: true });
}
