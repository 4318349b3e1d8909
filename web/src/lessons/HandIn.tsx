import { Download, Link, Send } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LIMITS, toJson } from "../state/classroom/format.js";
import { pack } from "../state/classroom/packing.js";
import { progress } from "../state/classroom/progress.js";
import { homePlace, sharedUrlOf } from "../state/home.js";
import { Button } from "../ui/Button.js";
import { CopyBox } from "../ui/CopyBox.js";
import { copyLink } from "../ui/clipboard.js";
import { Dialog } from "../ui/Dialog.js";
import { download, safeName } from "../ui/download.js";

function HandIn({ onClose }: { onClose(): void }): VNode {
  const work = progress.current.value;
  const count = work.lessons.reduce((sum, { answers }) => sum + answers.length, 0);
  const url = sharedUrlOf("", { view: "lessons", work: pack(toJson(work)) });
  const save = (): void => download({ name: `${safeName(work.name) || "student"}.work.json`, bytes: toJson(work, 1) });
  return (
    <Dialog title="Hand in" onClose={onClose}>
      <p>
        Send your teacher the link or the file. Either holds your {count} {count === 1 ? "answer" : "answers"}, and the
        levels that you made. The page itself sends nothing.
      </p>
      <label class="labelled">
        Your name
        <input
          type="text"
          maxLength={LIMITS.title}
          value={work.name}
          onInput={({ currentTarget }) => progress.change((old) => ({ ...old, name: currentTarget.value }))}
        />
      </label>
      <CopyBox label="Link to your work" text={url} />
      {homePlace.value === "file" && <p class="help">Your teacher pastes this link into Tilewright, under Open.</p>}
      <div class="row">
        <Button label="Copy the link" icon={Link} primary onClick={() => copyLink(url)} />
        <Button label="Save the file" icon={Download} onClick={save} />
      </div>
    </Dialog>
  );
}

export function HandInButton(): VNode {
  const [isOpen, setOpen] = useState(false);
  const isEmpty = progress.current.value.lessons.length === 0;
  return (
    <>
      <Button label="Hand in" icon={Send} disabled={isEmpty} onClick={() => setOpen(true)} />
      {isOpen && <HandIn onClose={() => setOpen(false)} />}
    </>
  );
}
