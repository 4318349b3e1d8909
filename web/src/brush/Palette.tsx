import { Eraser } from "lucide-preact";
import type { VNode } from "preact";
import type { Grid } from "tilewright";
import { Swatch } from "../canvas/Swatch.js";
import { ownTilesOf } from "../state/tiles.js";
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

/** Each tile that the brush offers, and its name. */
export function tilesFor(grid: Grid): Record<string, string> {
  if (grid.palette) {
    const lacks = (symbol: string): boolean => !grid.palette?.entries.some((entry) => entry.symbol === symbol);
    const stairs = grid.kind === "dungeon" || grid.kind === "cave" ? (["<", ">"] as const).filter(lacks) : [];
    return { ...ownTilesOf(grid), ...Object.fromEntries(stairs.map((stair) => [stair, topDown[stair]])) };
  }
  if (grid.kind !== "any") return grid.kind === "platformer" ? platformer : topDown;
  const symbols = [...new Set(grid.tiles)].sort().map((code) => String.fromCharCode(code));
  return Object.fromEntries(symbols.map((symbol) => [symbol, `Tile ${symbol}`]));
}

interface Props {
  /** The level whose art the tiles are in. */
  like: Grid;
  tiles: Record<string, string>;
  /** "" is the eraser. */
  chosen: string;
  onChoose(symbol: string): void;
  hasEraser?: boolean;
}

export function Palette({ like, tiles, chosen, onChoose, hasEraser }: Props): VNode {
  return (
    <fieldset class={like.palette ? "chips palette own" : "chips palette"} aria-label="Tile to draw">
      {Object.entries(tiles).map(([symbol, name]) => (
        <button
          key={symbol}
          type="button"
          class="button show-icon"
          title={name}
          aria-pressed={symbol === chosen}
          onClick={() => onChoose(symbol)}
        >
          <Swatch like={like} tile={symbol} name={name} />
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
