import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Grid, LevelData } from "tilewright";
import { inPool } from "../engine/pool.js";
import { sentenceOf } from "../state/problem.js";
import type { Scene } from "../state/scene.js";
import { isDark } from "../state/theme.js";
import { contextOf, drawScene } from "./draw.js";

function drawPicture(canvas: HTMLCanvasElement, scene: Scene, pixels: number, dark: boolean): void {
  const { grid } = scene;
  const exact = Math.min(pixels / grid.width, (pixels * 2) / grid.height, 32);
  const scale = exact < 2.5 ? exact : Math.max(4, Math.round(exact));
  canvas.width = Math.max(1, Math.floor(grid.width * scale));
  canvas.height = Math.max(1, Math.floor(grid.height * scale));
  drawScene(contextOf(canvas), scene, { left: 0, top: 0, y: 0, height: canvas.height }, scale, dark);
}

interface PictureProps {
  grid: Grid;
  label: string;
  pixels?: number | undefined;
  /** The level that the grid is a piece of. */
  partOf?: Grid | undefined;
  tint?: Scene["tint"];
}

/** A still picture of a level, about `pixels` wide. */
export function Picture({ grid, label, pixels = 420, partOf, tint }: PictureProps): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dark = isDark.value;
  useEffect(() => {
    // A task each, or a sheet of pictures would freeze the page.
    const scene = partOf ? { grid, partOf, goal: -1, tint } : { grid, tint };
    const timer = setTimeout(() => canvas.current && drawPicture(canvas.current, scene, pixels, dark));
    return () => clearTimeout(timer);
  }, [grid, partOf, tint, pixels, dark]);
  return <canvas ref={canvas} class="picture" role="img" aria-label={label} />;
}

/** Makes a link's level in the background. The last one stays until the next comes. */
export function useLevel(link: string): { level?: LevelData; error?: string } {
  const [made, setMade] = useState<{ level?: LevelData; error?: string }>({});
  useEffect(() => {
    const wanted = new AbortController();
    inPool((engine) => engine.fromLink(link), wanted.signal).then(
      (level) => setMade({ level }),
      (error) => wanted.signal.aborted || setMade({ error: sentenceOf(error) }),
    );
    return () => wanted.abort();
  }, [link]);
  return made;
}

export function Thumbnail({ link, label, pixels }: { link: string; label: string; pixels?: number }): VNode {
  const { level, error } = useLevel(link);
  return level ? (
    <Picture grid={level} label={label} pixels={pixels} />
  ) : (
    <span class="picture blank help">{error?.split(". ")[0] ?? label}</span>
  );
}
