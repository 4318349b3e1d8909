import type { Bindings } from "./bindings.js";
import type * as T from "./types.js";

/** Levels in and out. See docs/formats.md. */
export class Files {
  readonly #core: Bindings;

  constructor(core: Bindings) {
    this.#core = core;
  }

  /** The level's file, then any that belong beside it. */
  export(level: T.Grid, format: T.ExportFormat, stem = "level"): T.NamedFile[] {
    return this.#core.exportLevel(level, format, stem);
  }

  /** Tells each file's format from its content. `kind` overrides the guess at what the levels are. */
  read(files: T.NamedFile[], kind?: T.Kind): T.Import {
    return this.#core.readFiles(files, kind ?? "");
  }

  /** One file that holds a link and the user's own corpus or model that it needs. */
  project(link: string): Uint8Array<ArrayBuffer> {
    return this.#core.writeProject(link);
  }
}
