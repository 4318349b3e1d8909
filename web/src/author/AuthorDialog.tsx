// Where a teacher writes a lesson. Its steps come from the levels on screen.
import { Copy, Download, Eraser, Link, Play, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { core } from "../engine/core.js";
import { pageKeys } from "../state/address.js";
import { entryOf, findLesson, hashOfStep } from "../state/classroom/catalogue.js";
import { addStep, draft, openStep } from "../state/classroom/draft.js";
import { faultsOf } from "../state/classroom/faults.js";
import { type Lesson, LIMITS, toJson } from "../state/classroom/format.js";
import { home } from "../state/home.js";
import { level, needsOwnFile } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { CopyBox } from "../ui/CopyBox.js";
import { copyLink } from "../ui/clipboard.js";
import { Dialog } from "../ui/Dialog.js";
import { download, safeName } from "../ui/download.js";
import { StepEditor } from "./StepEditor.js";
import { TextField } from "./TextField.js";
import "../styles/lessons.css";

/** Mail and chat programs are known to cut longer links. */
const LONGEST_SAFE_LINK = 4000;

function Sharing({ lesson, onClose }: { lesson: Lesson; onClose(): void }): VNode {
  const faults = faultsOf(lesson, core);
  if (faults.length > 0) {
    return (
      <ul class="help" aria-label="Before it can be shared">
        {faults.map((fault) => (
          <li key={fault}>{fault}</li>
        ))}
      </ul>
    );
  }
  const hash = hashOfStep(entryOf(lesson), 1).replace(/&ui\.layout=\w+$/, "");
  const url = home.value + hash;
  const tryIt = (): void => {
    location.hash = hash;
    onClose();
  };
  const save = (): void =>
    download({ name: `${safeName(lesson.title) || "my"}.lesson.json`, bytes: toJson(lesson, 1) });
  return (
    <>
      <CopyBox label="Link to the lesson" text={url} />
      {url.length > LONGEST_SAFE_LINK && (
        <p class="help">Some mail and chat programs cut a link this long. The file is safer.</p>
      )}
      <div class="row">
        <Button label="Copy the link" icon={Link} primary onClick={() => copyLink(url)} />
        <Button label="Save the file" icon={Download} onClick={save} />
        <Button label="Try it" icon={Play} onClick={tryIt} />
      </div>
    </>
  );
}

function lessonOnScreen(): Lesson | undefined {
  try {
    return findLesson(pageKeys.value.lesson ?? "").lesson;
  } catch {
    return undefined;
  }
}

export default function AuthorDialog({ onClose }: { onClose(): void }): VNode {
  const lesson = draft.current.value;
  const [replaced, setReplaced] = useState<Lesson | null>(null);
  const replace = (by?: Lesson): void => {
    setReplaced(lesson.steps.length > 0 ? lesson : null);
    openStep.value = -1;
    if (by) draft.change(() => by);
    else draft.clear();
  };
  const link = needsOwnFile.value ? "" : level.value?.link;
  const open = lessonOnScreen();
  return (
    <Dialog title="Your lesson" onClose={onClose} wide>
      <TextField
        label="Title"
        most={LIMITS.title}
        value={lesson.title}
        onChange={(title) => draft.change((old) => ({ ...old, title }))}
      />
      {lesson.steps.map((step, i) => (
        <StepEditor key={`${i} ${step.link}`} step={step} index={i} />
      ))}
      <p class="help">
        For another step, close this, make a level, and choose Share, then Add to my lesson. This browser keeps your
        draft.
      </p>
      <div class="row">
        <Button label="Add the level on screen" icon={Plus} disabled={!link} onClick={() => addStep(link ?? "", [])} />
        {open && toJson(open) !== toJson(lesson) && (
          <Button label="Edit a copy of the open lesson" icon={Copy} onClick={() => replace(open)} />
        )}
        <Button
          label="Start a new lesson"
          icon={Eraser}
          disabled={lesson.steps.length === 0}
          onClick={() => replace()}
        />
        {replaced && <Button label="Bring back the last draft" onClick={() => replace(replaced)} />}
      </div>
      <Sharing lesson={lesson} onClose={onClose} />
    </Dialog>
  );
}
