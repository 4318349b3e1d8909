import { X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { problem, toast } from "../state/problem.js";
import { Button } from "./Button.js";
import { ProblemCard } from "./ProblemCard.js";

interface Props {
  title: string;
  onClose(): void;
  wide?: boolean;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, children }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const olderProblem = useRef(problem.peek()).current;
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <dialog
      ref={dialog}
      class={wide ? "wide" : ""}
      aria-label={title}
      onClose={onClose}
      onPointerDown={(event) => event.target === dialog.current && onClose()}
    >
      <div class="dialog-body">
        <div class="dialog-head">
          <h2>{title}</h2>
          <Button label="Close" icon={X} show="icon" onClick={onClose} />
        </div>
        {children}
        {/* The page's own messages lie behind an open dialog. */}
        {problem.value && problem.value !== olderProblem && <ProblemCard {...problem.value} />}
        <p class="toast" role="status">
          {toast.value}
        </p>
      </div>
    </dialog>
  );
}
