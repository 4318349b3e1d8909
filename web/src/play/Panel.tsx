import { RotateCcw, Volume2, VolumeX } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { Button } from "../ui/Button.js";
import { focusGame } from "./input.js";
import { isSoundOn, toggleSound } from "./sound.js";

interface Props {
  /** A signal here changes without drawing the panel again. */
  score: ComponentChildren;
  news: ComponentChildren;
  onRestart(): void;
  children?: ComponentChildren;
}

/** What every game has under the canvas. */
export function Panel({ score, news, onRestart, children }: Props): VNode {
  return (
    <div class="tool-panel game">
      <p class="score">{score}</p>
      <p class="news" role="status">
        {news}
      </p>
      {children}
      <span class="group">
        <Button
          label="Sound"
          icon={isSoundOn.value ? Volume2 : VolumeX}
          show="icon"
          pressed={isSoundOn.value}
          onClick={toggleSound}
        />
        <Button label="Restart" icon={RotateCcw} show="auto" onClick={onRestart} />
      </span>
    </div>
  );
}

export function Switch({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}): VNode {
  const flip = (): void => {
    onChange(!isOn);
    focusGame();
  };
  return (
    <label class="group">
      <input type="checkbox" checked={isOn} onChange={flip} />
      {label}
    </label>
  );
}
