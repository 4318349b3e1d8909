import { transfer } from "comlink";
import type { LevelData } from "tilewright";

/** Past this, each copy gets a task of its own. */
const MOST_BYTES_AT_ONCE = 1 << 20;

/** Marks a level's tiles to be handed to another thread. The largest is 8 MB, which is slow to copy in a message. */
export function handedOver<Level extends LevelData>(level: Level): Level {
  return transfer(level, level.raw ? [level.tiles.buffer, level.raw.buffer] : [level.tiles.buffer]);
}

/** The same for a level that stays in use here. */
export async function parcelOf(level: LevelData): Promise<LevelData> {
  const tiles = level.tiles.slice();
  if (tiles.length > MOST_BYTES_AT_ONCE) await new Promise((resolve) => setTimeout(resolve));
  return handedOver({ ...level, tiles, raw: level.raw?.slice() ?? null });
}
