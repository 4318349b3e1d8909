import { transfer } from "comlink";
import type { LevelData } from "tilewright";

/** Marks a level's tiles to be handed to another thread. The largest is 8 MB, which is slow to copy in a message. */
export function handedOver<Level extends LevelData>(level: Level): Level {
  return transfer(level, level.raw ? [level.tiles.buffer, level.raw.buffer] : [level.tiles.buffer]);
}

/** The same for a level that stays in use here. */
export function parcelOf(level: LevelData): LevelData {
  return handedOver({ ...level, tiles: level.tiles.slice(), raw: level.raw?.slice() ?? null });
}
