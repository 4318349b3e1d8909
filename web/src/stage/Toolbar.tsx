import {
  Gamepad2,
  type LucideIcon,
  Maximize,
  Minus,
  Paintbrush,
  Palette,
  Plus,
  Route,
  ScanSearch,
  X,
} from "lucide-preact";
import type { VNode } from "preact";
import { endlessRecipe } from "../canvas/endless.js";
import { ZOOM_STEP } from "../canvas/gestures.js";
import { viewer } from "../canvas/mainViewer.js";
import { can } from "../state/declared.js";
import { isTouch } from "../state/device.js";
import { evaluation, level, shownRecipe } from "../state/session.js";
import { closeTimeline } from "../state/timeline.js";
import { overlayName, type ToolName, tool } from "../state/tools.js";
import { Button } from "../ui/Button.js";

const topDownOverlays = { regions: "Regions", distance: "Distance", "dead-ends": "Dead ends" };

/** The tools that make sense for the level on screen. */
export function offeredTools(): ToolName[] {
  if (!level.value) return [];
  if (endlessRecipe.value) return level.value.kind === "any" ? [] : ["play"];
  const shown = shownRecipe.value;
  const tools: ToolName[] = level.value.kind === "any" ? [] : ["play", "solution"];
  if (!shown || can(shown, "pins") || can(shown, "edits")) tools.push("draw");
  if (can(shown, "inference") && !level.value?.palette) tools.push("infer");
  return can(shown, "styles") ? [...tools, "styles"] : tools;
}

export function Toolbar(): VNode {
  const kind = level.value?.kind;
  const overlays = {
    ...(kind === "dungeon" || kind === "cave" ? topDownOverlays : {}),
    ...(kind === "any" ? {} : { route: "Solver's route" }),
    changes: "What finishing changed",
  };
  const buttons: { name: ToolName; label: string; caption?: string; icon: LucideIcon }[] = [
    { name: "play", label: "Play", icon: Gamepad2 },
    {
      name: "solution",
      label: kind === "platformer" ? "Watch the solver" : "Show solution",
      caption: kind === "platformer" ? "Solver" : "Solution",
      icon: Route,
    },
    { name: "draw", label: "Draw", icon: Paintbrush },
    { name: "infer", label: "Infer", icon: ScanSearch },
    { name: "styles", label: "Paint styles", caption: "Styles", icon: Palette },
  ];
  const choose = (name: ToolName): void => {
    closeTimeline();
    tool.value = tool.value === name ? "look" : name;
  };
  return (
    <div class="toolbar">
      <div class="group">
        {buttons
          .filter(({ name }) => offeredTools().includes(name))
          .map(({ name, ...face }) => (
            <Button
              key={name}
              {...face}
              show="auto"
              pressed={tool.value === name}
              disabled={name === "solution" && !evaluation.value?.result.route.length}
              onClick={() => choose(name)}
            />
          ))}
        {/* There is no Escape, and on a phone's side nothing else of the page is in sight. */}
        {isTouch.value && tool.value === "play" && (
          <Button label="Stop playing" caption="Stop" icon={X} show="icon" onClick={() => choose("play")} />
        )}
      </div>
      <select
        aria-label="Overlay"
        value={overlayName.value in overlays ? overlayName.value : ""}
        onChange={(event) => {
          overlayName.value = event.currentTarget.value as typeof overlayName.value;
        }}
      >
        <option value="">Overlay</option>
        {Object.entries(overlays).map(([name, label]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
      <div class="group zoom">
        <Button
          label="Zoom out"
          caption="Out"
          icon={Minus}
          show="icon"
          onClick={() => viewer.move((camera) => camera.zoomBy(1 / ZOOM_STEP))}
        />
        <Button
          label="Zoom in"
          caption="In"
          icon={Plus}
          show="icon"
          onClick={() => viewer.move((camera) => camera.zoomBy(ZOOM_STEP))}
        />
        <Button label="Fit" icon={Maximize} show="icon" onClick={() => viewer.move((camera) => camera.fit())} />
      </div>
    </div>
  );
}
