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

export default function Gallery({ onClose }: { onClose(): void }): VNode {
  useEffect(fetchWholeEngineEarly, []);
  const ordered = Object.keys(headings).flatMap((kind) => gallery.filter((info) => info.kind === kind));
  return (
    <Dialog title="Choose a generator" onClose={onClose} wide>
      <div class="cards">
        {ordered.map(({ id, version, name, kind, summary }) => (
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
            <span class="help">{summary}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
