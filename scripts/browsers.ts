import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function onPath(name: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync) ?? name;
}

export const chromiumOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium"),
  args: ["--disable-background-networking", "--disable-component-update"],
};

export const firefoxPath = process.env.FIREFOX ?? onPath("firefox-esr");
