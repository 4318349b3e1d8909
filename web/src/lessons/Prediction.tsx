// Predict, try, see why. The controls and the answer wait for the prediction.
import { Fragment, type VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { pageKeys, setPageKeys, splitHash } from "../state/address.js";
import { LIMITS, type Step } from "../state/classroom/format.js";
import { answerTo, remember } from "../state/classroom/progress.js";
import { afterWork, cameByAddress, openLink } from "../state/session.js";
import { awaitsPrediction, startCues } from "../state/teaching.js";
import { seek } from "../state/timeline.js";
import { Button } from "../ui/Button.js";
import { keepsAnswers, measuredLevel, type Place, useClicker } from "./place.js";

const [PREDICT, TRY, WHY] = [0, 1, 2];

function Ballot({ choices, onCommit }: { choices: string[]; onCommit(prediction: string): void }): VNode {
  const [chosen, setChosen] = useState("");
  return (
    <>
      {choices.length > 0 ? (
        <fieldset class="ballot" aria-label="Your prediction">
          {choices.map((choice) => (
            <label key={choice}>
              <input type="radio" name="prediction" checked={choice === chosen} onChange={() => setChosen(choice)} />
              {choice}
            </label>
          ))}
        </fieldset>
      ) : (
        <textarea
          aria-label="Your prediction"
          rows={2}
          maxLength={LIMITS.text}
          value={chosen}
          onInput={(event) => setChosen(event.currentTarget.value)}
        />
      )}
      <Button label="Lock in my prediction" primary disabled={!chosen.trim()} onClick={() => onCommit(chosen)} />
    </>
  );
}

/** Does what the step asks for: opens a link, plays the timeline, or starts the view's work. */
function demonstrate({ demo }: Step): void {
  if (demo === "steps") return void afterWork(() => void seek(() => 0, true));
  if (demo === "start") return void startCues.value++;
  const { link, keys } = splitHash(demo);
  if (link) openLink(`#${link}`);
  setPageKeys(keys, { newEntry: !link });
  if (!link) setTimeout(() => startCues.value++, 100); // once the view has its new settings
}

function Explanation({ step: { answer, why }, prediction }: { step: Step; prediction: string | undefined }): VNode {
  return (
    <p class="why">
      <strong>
        {!answer ? "Why." : prediction === answer ? "✓ As you predicted." : `The answer: ${answer.replace(/\.$/, "")}.`}
      </strong>{" "}
      {why}
    </p>
  );
}

export function Prediction(place: Place): VNode {
  const { entry, number, step } = place;
  const isStudent = keepsAnswers(place);
  const { prediction } = isStudent ? answerTo(entry.key, number) : { prediction: undefined };
  const [reached, setReached] = useState(entry.successor ? TRY : PREDICT);
  const phase = prediction === undefined ? reached : Math.max(TRY, reached);
  const last = step.why || step.answer ? WHY : TRY;

  const isWaiting = isStudent && phase === PREDICT;
  useLayoutEffect(() => {
    awaitsPrediction.value = isWaiting;
    return () => {
      awaitsPrediction.value = false;
    };
  }, [isWaiting]);

  const made = isStudent && !isWaiting && !cameByAddress.value ? measuredLevel()?.link : undefined;
  useEffect(() => void (made && remember(entry.key, number, { link: made })), [made]);

  const advance = (by: 1 | -1): boolean => {
    if (phase + by < PREDICT || phase + by > last) return false;
    setReached(phase + by);
    if (phase === PREDICT && step.demo) demonstrate(step);
    return true;
  };
  useClicker(place, advance);

  return (
    <Fragment>
      <p>
        <strong>Predict.</strong> {step.question}
      </p>
      {isWaiting && (
        <Ballot choices={step.choices} onCommit={(text) => remember(entry.key, number, { prediction: text })} />
      )}
      {!isStudent && phase === PREDICT && (
        <>
          <ol class="ballot" type="A">
            {step.choices.map((choice) => (
              <li key={choice}>{choice}</li>
            ))}
          </ol>
          <Button label="Try it" primary onClick={() => advance(1)} />
        </>
      )}
      {prediction !== undefined && <p class="said">You said: {prediction}</p>}
      {phase >= TRY && step.act && (phase === TRY || pageKeys.value.layout !== "present") && (
        <p>
          <strong>Try.</strong> {step.act}
        </p>
      )}
      {phase === TRY && last === WHY && <Button label="See why" primary onClick={() => setReached(WHY)} />}
      <div aria-live="polite" class="contents">
        {phase === WHY && <Explanation step={step} prediction={prediction} />}
      </div>
    </Fragment>
  );
}
