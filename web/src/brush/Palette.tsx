import { Eraser } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Grid, Kind } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { Button } from "../ui/Button.js";

const topDown = {
  "#": "Wall",
  ".": "Floor",
  $: "Treasure",
  m: "Monster",
  a: "Key A",
  A: "Lock A",
  "<": "Entrance",
  ">": "Exit",
};
const platformer = {
  X: "Ground",
  "-": "Sky",
  S: "Brick",
  Q: "Coin block",
  o: "Coin",
  E: "Enemy",
  "<": "Pipe top, left",
  ">": "Pipe top, right",
  B: "Cannon",
};

/** Each symbol that the brush offers, and its name. */
export function tilesFor(grid: Grid): Record<string, string> {
  if (grid.kind !== "any") return grid.kind === "platformer" ? platformer : topDown;
  const symbols = [...new Set(grid.tiles)].sort().map((code) => String.fromCharCode(code));
  return Object.fromEntries(symbols.map((symbol) => [symbol, `Tile ${symbol}`]));
}

function Swatch({ kind, symbol, name }: { kind: Kind; symbol: string; name: string }): VNode {
  const grid = useMemo(
    () => ({ kind, width: 1, height: 1, tiles: Uint8Array.of(symbol.charCodeAt(0)) }),
    [kind, symbol],
  );
  return <Picture grid={grid} partOf={grid} label={name} />;
}

interface Props {
  kind: Kind;
  tiles: Record<string, string>;
  /** "" is the eraser. */
  chosen: string;
  onChoose(symbol: string): void;
  hasEraser?: boolean;
}

export function Palette({ kind, tiles, chosen, onChoose, hasEraser }: Props): VNode {
  return (
    <fieldset class="chips palette" aria-label="Tile to draw">
      {Object.entries(tiles).map(([symbol, name]) => (
        <button
          key={symbol}
          type="button"
          class="button show-icon"
          title={name}
          aria-pressed={symbol === chosen}
          onClick={() => onChoose(symbol)}
        >
          <Swatch kind={kind} symbol={symbol} name={name} />
        </button>
      ))}
      {hasEraser && (
        <Button label="Eraser" icon={Eraser} show="icon" pressed={chosen === ""} onClick={() => onChoose("")} />
      )}
      <span class="help" aria-hidden="true">
        {tiles[chosen]}
      </span>
    </fieldset>
  );
}
