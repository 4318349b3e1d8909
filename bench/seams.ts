// Prints the table of seams in docs/figures.md: how the cells beside a chunk's border differ from those in its middle.
import { native } from "../scripts/native.js";

const CHUNK = 40;
const SIDE = 8 * CHUNK;
const SEEDS = 10;

/** The shares of floor, and of steps between floor and rock, among the four lines around each line of a lattice. */
function measure(levels: string[][], offset: number): string[] {
  let [lines, open, breaks] = [0, 0, 0];
  for (const rows of levels) {
    for (let line = CHUNK + offset; line < SIDE - 2; line += CHUNK) {
      for (let along = 0; along < SIDE; along++) {
        const down = [-2, -1, 0, 1].map((by) => rows[line + by]?.[along]);
        const across = [-2, -1, 0, 1].map((by) => rows[along]?.[line + by]);
        for (const cells of [down, across]) {
          lines++;
          open += cells.filter((cell) => cell !== "#").length / cells.length;
          breaks += Number(cells[1] !== cells[2]);
        }
      }
    }
  }
  return [open, breaks].map((count) => `${((100 * count) / lines).toFixed(0)}%`);
}

console.log("| Rule | Method | Floor at borders | In the middle | Breaks at borders | In the middle |");
console.log("|---|---|---|---|---|---|");
for (const preset of ["Long tunnels", "Winding", "Boulders", "Johnson"]) {
  for (const method of ["seamless", "tile-by-tile"]) {
    const settings = { method, chunk: CHUNK, x: -SIDE / 2, y: -SIDE / 2, width: SIDE, height: SIDE, finish: false };
    const args = Object.entries(settings).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
    const levels = Array.from({ length: SEEDS }, (_, i) =>
      native("generate", "endless-cave", "--preset", preset, "--seed", `${i + 1}`, ...args).split("\n"),
    );
    const [border, middle] = [measure(levels, 0), measure(levels, CHUNK / 2)];
    console.log(`| ${[preset, method, border[0], middle[0], border[1], middle[1]].join(" | ")} |`);
  }
}
