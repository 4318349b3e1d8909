import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { pageKeys, setPageKeys } from "../state/address.js";
import { isMet } from "../state/classroom/goals.js";
import { answerTo, remember } from "../state/classroom/progress.js";
import { cameByAddress, openLink } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { isFair, keepsAnswers, measuredLevel, type Place, useClicker } from "./place.js";

export interface Standing {
  isSolved: boolean;
  words: string;
}

/** How the level on screen stands against the challenge. */
export function standingOf(place: Place): Standing {
  const { entry, number, step } = place;
  const made = measuredLevel();
  const { revealed, solved } = keepsAnswers(place) ? answerTo(entry.key, number) : { revealed: false, solved: false };
  if (made && !isFair(step, made.link)) return { isSolved: false, words: "Only this step's controls count." };
  if (!made || !step.goals.every((goal) => isMet(goal, made.result)))
    return { isSolved: false, words: solved ? "Solved earlier." : "Not yet." };
  if (!solved && (revealed || pageKeys.value.shown))
    return { isSolved: false, words: "The goals are met, but the solution was shown, so it does not count." };
  return { isSolved: true, words: "Solved!" };
}

export function Challenge(place: Place): VNode {
  const { entry, number, step } = place;
  const isStudent = keepsAnswers(place);
  const { solved } = answerTo(entry.key, number);
  const { isSolved } = standingOf(place);
  // A level that came in a link is someone else's work.
  const made = isStudent && !solved && !cameByAddress.value ? measuredLevel()?.link : undefined;
  useEffect(() => {
    if (made) remember(entry.key, number, { link: made, ...(isSolved && { solved: true }) });
  }, [made, isSolved]);
  const isShown = !!pageKeys.value.shown;
  useEffect(() => {
    if (isShown && isStudent && !solved) remember(entry.key, number, { revealed: true });
  }, [isShown]);
  useClicker(place);

  const reveal = (): void => {
    setPageKeys({ shown: "1" });
    openLink(step.solution);
  };
  return (
    <>
      <p>
        <strong>Challenge.</strong> {step.question}
      </p>
      {(step.act || step.solution) && (
        <details>
          <summary>Stuck?</summary>
          <div class="stack">
            {step.act && <p>{step.act}</p>}
            {step.solution && <Button label="Show one solution" onClick={reveal} />}
            {step.solution && isStudent && !solved && (
              <p class="help">After that, this challenge will not count as solved.</p>
            )}
          </div>
        </details>
      )}
      {step.why && (isSolved || isShown) && <p class="why">{step.why}</p>}
    </>
  );
}
