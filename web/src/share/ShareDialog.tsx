import { useSignal } from "@preact/signals";
import { Code, Link, PenLine, Presentation } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { type PageKeys, pageKeys, setPageKeys } from "../state/address.js";
import { addStep, draft } from "../state/classroom/draft.js";
import { dialog } from "../state/dialog.js";
import { askForRoom, homePlace, sharedUrlOf } from "../state/home.js";
import { level, needsOwnFile, shownGenerator, shownRecipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { CopyBox } from "../ui/CopyBox.js";
import { copyLink } from "../ui/clipboard.js";
import { Dialog } from "../ui/Dialog.js";
import { ControlChips } from "../ui/form/ControlChips.js";
import { HomeField } from "./HomeField.js";
import { OneFileButton } from "./OneFileButton.js";
import { QrCode } from "./QrCode.js";

function CodeForPhones({ url }: { url: string }): VNode {
  if (homePlace.value === "elsewhere") return <QrCode url={url} />;
  return (
    <div class="stack no-code">
      <h3>No QR code yet</h3>
      {homePlace.value === "file" ? (
        <p>This page is a file, so phones cannot open its links. Anyone with a copy can paste them under Open.</p>
      ) : (
        <p>
          This address works only on this computer. To serve the room, start Tilewright with <code>--lan</code>.
        </p>
      )}
      <p>Or say where your class finds Tilewright:</p>
      <HomeField />
    </div>
  );
}

export default function ShareDialog({ onClose }: { onClose(): void }): VNode {
  const chosen = useSignal(pageKeys.value.controls?.split(",") ?? null);
  const keys: PageKeys = { ...pageKeys.value, layout: undefined, controls: chosen.value?.join(",") };
  const url = (more: PageKeys = {}): string => sharedUrlOf(level.value?.link ?? "", { ...keys, ...more });
  const embedCode = (): string =>
    `<iframe src="${url({ layout: "embed" }).replaceAll("&", "&amp;")}" title="Tilewright" width="100%" height="600"></iframe>`;
  useEffect(() => void askForRoom(), []);
  const present = (): void => {
    setPageKeys({ ...keys, layout: "present" });
    onClose();
  };
  return (
    <Dialog title="Share" onClose={onClose} wide>
      <div class="share">
        <CodeForPhones url={url()} />
        <div class="stack">
          <CopyBox label="Link" text={url()} />
          {needsOwnFile.value && <p class="error">This level also needs its project file, from Save.</p>}
          <Button label="Copy this link" icon={Link} primary onClick={() => copyLink(url())} />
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
          <Button label="Copy code for a course page" icon={Code} onClick={() => copyLink(embedCode(), "Embed code")} />
          <OneFileButton />
          {homePlace.value === "elsewhere" && (
            <details>
              <summary>Where links point</summary>
              <HomeField />
            </details>
          )}
        </div>
      </div>
    </Dialog>
  );
}
