// The list comes from the build, so it shows at once while the generators themselves are still downloading.

import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Kind } from "tilewright";
import gallery from "#built/gallery.json";
import { fetchWholeEngineEarly } from "../engine/core.js";
import { chooseGenerator, generator } from "../state/session.js";
import { Dialog } from "../ui/Dialog.js";
import { thumbnailOf } from "../ui/thumbnails.js";
import { headings } from "./headings.js";
import { IDEAS } from "./ideas.js";

export default function Gallery({ onClose }: { onClose(): void }): VNode {
  useEffect(fetchWholeEngineEarly, []);
  return (
    <Dialog title="Choose a generator" onClose={onClose} wide>
      {Object.entries(IDEAS).map(([idea, { name: heading, gist }]) => (
        <section key={idea} class="stack" aria-label={heading}>
          <h3>
            {heading} <span class="help">{gist}</span>
          </h3>
          <div class="cards">
            {gallery
              .filter((info) => info.idea === idea)
              .map(({ id, version, name, kind, use }) => (
                <button
                  key={id}
                  type="button"
                  class="card"
                  aria-current={id === generator.value.id}
                  onClick={() => {
                    chooseGenerator({ id, version });
                    onClose();
                  }}
                >
                  <img src={thumbnailOf({ id, version })} alt="" />
                  <strong>{name}</strong>
                  <span class="tag">{headings[kind as Kind]}</span>
                  <span class="help">{use}</span>
                </button>
              ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
