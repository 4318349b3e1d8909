import { Eraser } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button.js";
import { Dialog } from "./Dialog.js";

interface Props {
  label: string;
  question: string;
  yes: string;
  no: string;
  disabled?: boolean;
  onErase(): void;
  /** What will be lost. */
  children: ComponentChildren;
}

/** For what cannot be undone, so it asks first. */
export function EraseButton({ label, question, yes, no, disabled = false, onErase, children }: Props): VNode {
  const [isAsking, setAsking] = useState(false);
  const erase = (): void => {
    onErase();
    setAsking(false);
  };
  return (
    <>
      <Button label={label} icon={Eraser} disabled={disabled} onClick={() => setAsking(true)} />
      {isAsking && (
        <Dialog title={question} onClose={() => setAsking(false)}>
          <p>{children}</p>
          <div class="row">
            <Button label={yes} primary onClick={erase} />
            <Button label={no} onClick={() => setAsking(false)} />
          </div>
        </Dialog>
      )}
    </>
  );
}
