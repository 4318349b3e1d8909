import { Focus, Pause, Play, StepBack, StepForward, X } from "lucide-preact";
import type { VNode } from "preact";
import { level } from "../state/session.js";
import { awaitsPrediction } from "../state/teaching.js";
import {
  closeTimeline,
  currentStep,
  isPlaying,
  position,
  seek,
  speed,
  stageOf,
  steps,
  zoomsIn,
} from "../state/timeline.js";
import { Button } from "../ui/Button.js";

/** The scrubber's length before the trace is known. */
const UNTRACED_LENGTH = 100;

export function Timeline(): VNode | null {
  if (!level.value?.link) return null;
  const at = position.value;
  const step = currentStep.value;
  const length = steps.value ? steps.value.length - 1 : UNTRACED_LENGTH;
  const toggle = (): Promise<void> => seek((last) => (at === null || at === last ? 0 : at), !isPlaying.value);
  return (
    <section class="timeline" aria-label="Timeline" inert={awaitsPrediction.value}>
      <div class="group">
        <Button
          label="Step back"
          caption="Back"
          icon={StepBack}
          show="icon"
          onClick={() => seek((last) => (at ?? last) - 1)}
        />
        <Button
          label={isPlaying.value ? "Pause" : "Play the steps"}
          caption={isPlaying.value ? "Pause" : "Steps"}
          icon={isPlaying.value ? Pause : Play}
          show="icon"
          primary
          onClick={toggle}
        />
        <Button
          label="Step forward"
          caption="Step"
          icon={StepForward}
          show="icon"
          onClick={() => seek(() => (at ?? -1) + 1)}
        />
      </div>
      <input
        type="range"
        aria-label="Step"
        max={length}
        value={at ?? length}
        onInput={(event) => {
          const share = event.currentTarget.valueAsNumber / length;
          seek((last) => Math.round(share * last));
        }}
      />
      {step && (
        <div class="group">
          {step.focus && (
            <Button
              label="Zoom to each step"
              caption="Zoom"
              icon={Focus}
              show="icon"
              pressed={zoomsIn.value}
              onClick={() => (zoomsIn.value = !zoomsIn.value)}
            />
          )}
          <select
            aria-label="Speed"
            value={speed.value}
            onChange={(event) => {
              speed.value = Number(event.currentTarget.value);
            }}
          >
            {[0.1, 0.3, 1, 3].map((rate) => (
              <option key={rate} value={rate}>
                {rate}×
              </option>
            ))}
          </select>
          <Button label="Close the timeline" caption="Close" icon={X} show="icon" onClick={closeTimeline} />
        </div>
      )}
      <p class={step ? "sentence open" : "sentence"} aria-live={isPlaying.value ? "off" : "polite"}>
        {step ? (
          <>
            <strong>
              {stageOf(step)} · {(at ?? 0) + 1}/{length + 1}
            </strong>{" "}
            {step.sentence}
          </>
        ) : (
          "Watch this level being made, step by step."
        )}
      </p>
    </section>
  );
}
