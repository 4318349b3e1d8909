import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Kind, tileOfEntry } from "tilewright";
import { Swatch } from "../canvas/Swatch.js";
import { opened } from "../state/intake.js";
import { readAgain } from "../state/open.js";
import { report } from "../state/problem.js";
import { MOST_TILES_OFFERED } from "../state/tiles.js";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";
import { Select } from "../ui/Select.js";

const fromAbove = {
  wall: "Wall",
  floor: "Floor",
  start: "Start",
  exit: "Exit",
  doorway: "Doorway",
  treasure: "Treasure",
  monster: "Monster",
  boss: "Boss",
  a: "Key A",
  A: "Lock A",
};
const fromTheSide = {
  ground: "Ground",
  sky: "Sky",
  start: "Start",
  exit: "Finish",
  brick: "Brick",
  Q: "Coin block",
  coin: "Coin",
  enemy: "Enemy",
};
/** The same role, when the user changes how the level is seen. */
const twins: Record<string, string> = {
  wall: "ground",
  ground: "wall",
  floor: "sky",
  sky: "floor",
  treasure: "coin",
  coin: "treasure",
  monster: "enemy",
  enemy: "monster",
};

/** Says which of the opened files' tiles is which. With roles, a level can be finished, judged and played. */
export function LegendDialog({ onClose }: { onClose(): void }): VNode | null {
  const current = opened.value;
  const shown = current?.levels[current.index]?.level;
  const tiles = current?.legend ?? [];
  const [kind, setKind] = useState<Kind>(shown?.kind === "any" ? "dungeon" : (shown?.kind ?? "dungeon"));
  const [roles, setRoles] = useState(tiles.map(({ role }) => role));
  const [rest, setRest] = useState("");
  const [typed, setTyped] = useState("");
  if (!shown) return null;
  const choices: Record<string, string> = kind === "platformer" ? fromTheSide : fromAbove;
  const turn = (chosen: string): void => {
    const twin = (role: string): string => twins[role] ?? role;
    setKind(chosen as Kind);
    setRoles(roles.map(twin));
    setRest(twin(rest));
  };
  const apply = (): void => {
    // What is typed speaks for many tiles at once, so then only the menus that were changed overrule it.
    const isSaid = (role: string, i: number): boolean => (typed.trim() ? roles[i] !== role : true);
    const chosen = tiles.flatMap(({ name, role }, i) =>
      isSaid(role, i) ? [`${name}=${roles[i] || rest || "none"}`] : [],
    );
    const legend = [rest && `other=${rest}`, typed.trim(), ...chosen].filter(Boolean).join(",");
    readAgain({ kind, legend }).then(onClose, (error) => report("That did not work", error));
  };
  return (
    <Dialog title="Which tile is which?" onClose={onClose} wide>
      <div class="row">
        <Select
          label="Seen"
          value={kind}
          options={{ [kind === "cave" ? "cave" : "dungeon"]: "from above", platformer: "from the side" }}
          onChange={turn}
        />
        <Select label="Tiles left blank are" value={rest} options={{ "": "Unknown", ...choices }} onChange={setRest} />
        <Button label="Use these roles" primary onClick={apply} />
      </div>
      <label class="stack">
        Many at once, by a range of ids or a layer's name
        <input
          type="text"
          class="code-input"
          placeholder="1-12=wall, Trees=wall"
          autocapitalize="off"
          spellcheck={false}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <div class="legend">
        {tiles.slice(0, MOST_TILES_OFFERED).map(({ name, symbol, entry }, i) => (
          <div key={i} class="found-tile">
            <Swatch
              like={shown}
              tile={shown.palette?.entries[entry]?.name === name ? tileOfEntry(entry) : symbol}
              name={name}
            />
            <Select
              label={`Role of ${name}`}
              hidesLabel
              value={roles[i] ?? ""}
              options={{ "": "", ...(roles[i] && { [roles[i]]: roles[i] }), ...choices }}
              onChange={(role) => setRoles(roles.with(i, role))}
            />
            <span title={name}>{name}</span>
          </div>
        ))}
      </div>
      {tiles.length > MOST_TILES_OFFERED && (
        <p class="help">
          These are the commonest {MOST_TILES_OFFERED} of {tiles.length}. The others count as left blank.
        </p>
      )}
    </Dialog>
  );
}
