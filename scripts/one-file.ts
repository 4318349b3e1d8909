// Turns a build of the page into tilewright.html: the script and styles inline, and every other file in an element.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/** The package's files get addresses that engine/hosts/one-file.ts reads. There are no starters. */
export const withPackedFiles = (): Plugin => ({
  name: "with-packed-files",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("/generated/files.ts")) return;
    return code
      .replace(/new URL\("\.\/(.+?)", import\.meta\.url\)/g, 'new URL("packed:$1")')
      .replace(/(const starterOf.*? = ).*/, "$1{};");
  },
});

function partsIn(folder: string, names: RegExp, pack = (bytes: Buffer): Buffer => bytes): string[] {
  const element = (name: string): string =>
    `<script type="text/plain" id="part:${name}">${pack(readFileSync(`${folder}/${name}`)).toString("base64")}</script>`;
  return readdirSync(folder)
    .filter((name) => names.test(name))
    .map(element);
}

const hashSource = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function replaceOnce(text: string, pattern: RegExp, replacement: string): string {
  if (!pattern.test(text)) throw new Error(`the page has nothing like ${pattern}`);
  return text.replace(pattern, () => replacement);
}

export const asOneFile = (folders: { generated: string; pictures: string }): Plugin => ({
  name: "as-one-file",
  enforce: "post",
  // Last, since Vite's own hooks still fill in parts of the script.
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      const textOf = (ending: string): string =>
        Object.values(bundle)
          .filter(({ fileName }) => fileName.endsWith(ending))
          .map((file) => String(file.type === "chunk" ? file.code : file.source))
          .join("");
      // Either would end the element early. They occur only in strings and patterns, where the escape means the same.
      const script = textOf(".js").replace(/<(?=\/script|!--)/gi, "\\x3C");
      const style = textOf(".css");
      const policy = `default-src 'none'; script-src ${hashSource(script)} 'wasm-unsafe-eval'; style-src ${hashSource(style)}; worker-src blob:; connect-src 'self'; img-src data: blob:; media-src blob:; base-uri 'none'; form-action 'none'`;
      const icon = readFileSync(`${folders.pictures}/icon.svg`).toString("base64");
      const parts = [
        ...partsIn(folders.pictures, /\.(png|svg)$/),
        ...partsIn(folders.generated, /^tilewright\.wasm$|\.safetensors$/, (bytes) => gzipSync(bytes, { level: 9 })),
      ];
      const changes: [RegExp, string][] = [
        [/(?<="Content-Security-Policy" content=")[^"]*/, policy],
        [/\.\/icon\.svg/, `data:image/svg+xml;base64,${icon}`],
        [/<!-- The style sheet hides this.*?<\/p>/s, ""],
        [/<link rel="stylesheet"[^>]*>/, `<style>${style}</style>`],
        [/<script type="module".*?<\/script>/, `<script type="module">${script}</script>`],
        [/<\/body>(?=\s*<\/html>\s*$)/, `${parts.join("\n")}\n</body>`],
      ];
      const source = changes.reduce((html, change) => replaceOnce(html, ...change), textOf(".html"));
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: "asset", fileName: "tilewright.html", source });
    },
  },
});
