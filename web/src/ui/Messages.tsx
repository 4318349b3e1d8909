import type { VNode } from "preact";
import { problem, toast } from "../state/problem.js";
import { partsComing } from "./lazy.js";
import { ProblemCard } from "./ProblemCard.js";

export function Messages(): VNode {
  return (
    <>
      {problem.value && <ProblemCard {...problem.value} />}
      {partsComing.value > 0 && !toast.value && <p class="downloading">Downloading…</p>}
      <p class="toast" role="status">
        {toast.value}
      </p>
    </>
  );
}
