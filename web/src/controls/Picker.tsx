import { ChevronsUpDown } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Kind } from "tilewright";
import { core } from "../engine/core.js";
import { chooseGenerator, generator } from "../state/session.js";
import { Dialog } from "../ui/Dialog.js";

const thumbnails = import.meta.glob<string>("../../../build/thumbnails/*.png", { eager: true, import: "default" });
const headings: Record<Kind, string> = {
  dungeon: "Dungeons",
  cave: "Caves",
  platformer: "Platformers",
  any: "From any example",
};

export function thumbnailOf(id: string): string | undefined {
  return thumbnails[`../../../build/thumbnails/${id}.png`];
}

function Gallery({ onClose }: { onClose(): void }): VNode {
  const ordered = Object.keys(headings).flatMap((kind) => core.generators.filter((info) => info.kind === kind));
  return (
    <Dialog title="Choose a generator" onClose={onClose} wide>
      <div class="cards">
        {ordered.map(({ id, name, kind, summary }) => (
          <button
            key={id}
            type="button"
            class="card"
            aria-current={id === generator.value.id}
            onClick={() => {
              chooseGenerator(id);
              onClose();
            }}
          >
            <img src={thumbnailOf(id)} alt="" />
            <strong>{name}</strong>
            <span class="tag">{headings[kind]}</span>
            <span class="help">{summary}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export function Picker(): VNode {
  const [isOpen, setOpen] = useState(false);
  const { name, summary, kind } = generator.value;
  return (
    <div class="field">
      <button type="button" class="picker" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <img src={thumbnailOf(generator.value.id)} alt="" />
        <span>
          <small>
            <span class="unseen">Generator: </span>
            {headings[kind]}
          </small>
          <strong>{name}</strong>
        </span>
        <ChevronsUpDown aria-hidden="true" />
      </button>
      <p class="help">{summary}</p>
      {isOpen && <Gallery onClose={() => setOpen(false)} />}
    </div>
  );
}
