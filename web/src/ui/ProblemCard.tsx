import { TriangleAlert, X } from "lucide-preact";
import type { VNode } from "preact";
import { type Problem, problem } from "../state/problem.js";
import { Button } from "./Button.js";
import { CopyBox } from "./CopyBox.js";

const MOST_DETAILS = 5;

export function ProblemCard({ title, details, text, remedy }: Problem): VNode {
  return (
    <div class="problem" role="alert">
      <TriangleAlert aria-hidden="true" />
      <div class="stack">
        <strong>{title}</strong>
        {details.slice(0, MOST_DETAILS).map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
        {details.length > MOST_DETAILS && <p>And {details.length - MOST_DETAILS} more.</p>}
        {text && <CopyBox label="Text to copy" text={text} />}
        {remedy && <Button label={remedy.label} primary onClick={remedy.run} />}
      </div>
      <Button label="Dismiss" icon={X} show="icon" onClick={() => (problem.value = null)} />
    </div>
  );
}
