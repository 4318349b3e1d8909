import { ChevronsUpDown } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { chooseVersion, generator } from "../state/session.js";
import { lazy } from "../ui/lazy.js";
import { thumbnailOf } from "../ui/thumbnails.js";
import { headings } from "./headings.js";

const Gallery = lazy(() => import("./Gallery.js"));

export function Picker(): VNode {
  const [isOpen, setOpen] = useState(false);
  const { name, summary, kind, version, versions } = generator.value;
  const newest = versions.at(-1) ?? version;
  return (
    <div class="field">
      <button type="button" class="picker" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <img src={thumbnailOf(generator.value)} alt="" />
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
      {version < newest && (
        <p class="help">
          This level is from version {version}.{" "}
          <button type="button" class="quiet" onClick={() => chooseVersion(newest)}>
            Try version {newest}
          </button>
        </p>
      )}
      {isOpen && <Gallery onClose={() => setOpen(false)} />}
    </div>
  );
}
