import { asText, type Bindings } from "./bindings.js";
import type * as T from "./types.js";

/** Levels in and out. See docs/formats.md. */
export class Files {
  readonly #core: Bindings;

  constructor(core: Bindings) {
    this.#core = core;
  }

  /**
   * The level's file, then any that belong beside it. `scale` is a PNG's pixels to a tile; 0 is the art's own. With
   * `keepTileSets`, your Tiled tile sets get no collision shapes or terrain.
   */
  export(
    level: T.Grid,
    format: T.ExportFormat,
    stem = "level",
    { scale = 0, keepTileSets = false } = {},
  ): T.NamedFile[] {
    return this.#core.exportLevel(
      level,
      format,
      stem,
      Number.isInteger(scale) && Math.abs(scale) < 1e9 ? scale : -1,
      Boolean(keepTileSets),
    );
  }

  /** Tells each file's format from its content. A map finds its tile sets and pictures among the files. */
  read(files: T.NamedFile[], options?: T.Kind | T.ReadOptions): T.Import {
    return this.#core.readFiles(files, asText(typeof options === "string" ? { kind: options } : (options ?? {})));
  }

  pictureKind(bytes: Uint8Array): T.PictureKind {
    return this.#core.pictureKind(bytes);
  }

  /** The examples that a link from release 1 means by `corpus`, if release 1 made them of these files. */
  releasedExamples(files: T.NamedFile[], corpus: string): T.Grid[] | null {
    return this.#core.releasedExamples(files, corpus);
  }

  /** One file that holds a link and the user's own corpus or model that it needs. */
  project(link: string): Uint8Array<ArrayBuffer> {
    return this.#core.writeProject(link);
  }
}
