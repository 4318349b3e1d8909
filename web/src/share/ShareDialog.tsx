import { useSignal } from "@preact/signals";
import { Code, Link, PenLine, Presentation } from "lucide-preact";
import type { VNode } from "preact";
import { encode } from "uqr";
import { type PageKeys, pageKeys, setPageKeys, urlOf } from "../state/address.js";
import { addStep, draft } from "../state/classroom/draft.js";
import { dialog } from "../state/dialog.js";
import { level, needsOwnFile, shownGenerator, shownRecipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { copyText } from "../ui/clipboard.js";
import { Dialog } from "../ui/Dialog.js";
import { ControlChips } from "../ui/form/ControlChips.js";

/** Longer links make a code too fine to scan across a room. */
const LONGEST_IN_QR = 1500;

function QrCode({ url }: { url: string }): VNode {
  if (url.length > LONGEST_IN_QR) return <p>This link is too long for a QR code. Copy it instead.</p>;
  const { size, data } = encode(url, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="A QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}

export default function ShareDialog({ onClose }: { onClose(): void }): VNode {
  const chosen = useSignal(pageKeys.value.controls?.split(",") ?? null);
  const keys: PageKeys = { ...pageKeys.value, layout: undefined, controls: chosen.value?.join(",") };
  const url = (more: PageKeys = {}): string => urlOf(level.value?.link ?? "", { ...keys, ...more });
  const embedCode = (): string =>
    `<iframe src="${url({ layout: "embed" }).replaceAll("&", "&amp;")}" title="Tilewright" width="100%" height="600"></iframe>`;
  const present = (): void => {
    setPageKeys({ ...keys, layout: "present" });
    onClose();
  };
  return (
    <Dialog title="Share" onClose={onClose} wide>
      <div class="share">
        <QrCode url={url()} />
        <div class="stack">
          <input type="text" readOnly aria-label="Link" value={url()} />
          {needsOwnFile.value && <p class="error">This level also needs its project file, from Save.</p>}
          <Button label="Copy this link" icon={Link} primary onClick={() => copyText(url(), "Link")} />
          <h3>Show only these controls</h3>
          {shownGenerator.value && (
            <ControlChips
              info={shownGenerator.value}
              values={shownRecipe.value?.params ?? {}}
              chosen={chosen.value ?? []}
              onChange={(names) => (chosen.value = names.length > 0 ? names : null)}
            />
          )}
          <p class="help">With none chosen, the link shows them all.</p>
          <Button label="Present on this screen" icon={Presentation} onClick={present} />
          <Button
            label="Add to my lesson"
            icon={PenLine}
            disabled={needsOwnFile.value}
            onClick={() =>
              addStep(level.value?.link ?? "", keys.view === "lab" || keys.view === "train" ? [] : (chosen.value ?? []))
            }
          />
          {(keys.lesson || draft.current.value.steps.length > 0) && (
            <Button label="Edit my lesson" onClick={() => (dialog.value = "lesson")} />
          )}
          <Button label="Copy code for a course page" icon={Code} onClick={() => copyText(embedCode(), "Embed code")} />
        </div>
      </div>
    </Dialog>
  );
}
