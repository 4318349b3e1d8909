import type { VNode } from "preact";
import { Picture } from "../canvas/Thumbnail.js";
import type { Examples } from "./examples.js";
import { areWide } from "./run.js";

const SHOWN = 4;

/** What a run that has not begun will learn from. */
export function Preview({ examples }: { examples: Examples | undefined }): VNode {
  const { levels = [], notices = [], error = "" } = examples ?? {};
  const isWide = areWide(levels);
  const count = levels.length === 1 ? "this level" : `${levels.length} levels`;
  return (
    <section class="run" aria-label="Examples">
      <h2>
        {error ? "It cannot learn from these" : examples ? `It will learn from ${count}` : "Gathering the examples…"}
      </h2>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {notices.map((notice) => (
        <p key={notice} class="help">
          {notice}
        </p>
      ))}
      <div class={isWide ? "samples long" : "samples"}>
        {levels.slice(0, SHOWN).map((grid, i) => (
          <Picture key={i} grid={grid} partOf={grid} pixels={isWide ? 1300 : 380} label={`Example ${i + 1}`} />
        ))}
      </div>
      {levels.length > 0 && <p class="help">Training runs on this device. Nothing is sent anywhere.</p>}
    </section>
  );
}
