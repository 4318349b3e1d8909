import { TriangleAlert, X } from "lucide-preact";
import type { VNode } from "preact";
import { problem, toast } from "../state/problem.js";
import { Button } from "./Button.js";
import { partsComing } from "./lazy.js";

const MOST_DETAILS = 5;

export function Messages(): VNode {
  const shown = problem.value;
  const dismiss = (): void => {
    problem.value = null;
  };
  return (
    <>
      {shown && (
        <div class="problem" role="alert">
          <TriangleAlert aria-hidden="true" />
          <div class="stack">
            <strong>{shown.title}</strong>
            {shown.details.slice(0, MOST_DETAILS).map((detail) => (
              <p key={detail}>{detail}</p>
            ))}
            {shown.details.length > MOST_DETAILS && <p>And {shown.details.length - MOST_DETAILS} more.</p>}
            {shown.remedy && <Button label={shown.remedy.label} primary onClick={shown.remedy.run} />}
          </div>
          <Button label="Dismiss" icon={X} show="icon" onClick={dismiss} />
        </div>
      )}
      {partsComing.value > 0 && !toast.value && <p class="downloading">Downloading…</p>}
      <p class="toast" role="status">
        {toast.value}
      </p>
    </>
  );
}
