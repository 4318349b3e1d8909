// The command on two threads, against one.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { native } from "../scripts/native.js";
import { medianMs, type Row, speedUp } from "./timing.js";

const JOBS = { bsp: 3000, cave: 2000, markov: 500 };

export async function* threads(): AsyncGenerator<Row> {
  const scratch = mkdtempSync(join(tmpdir(), "threads-"));
  for (const [id, count] of Object.entries(JOBS)) {
    const folder = join(scratch, id);
    const commands = {
      [`generate ${id} --count ${count}`]: ["generate", id, "--count", `${count}`, "--out", folder],
      "evaluate those": ["evaluate", folder],
    };
    for (const [what, args] of Object.entries(commands)) {
      const timeOn = (count: number): Promise<number> =>
        medianMs(() => native(...args, "--threads", `${count}`), { runs: 3, warmUp: false });
      yield speedUp(`${what}, on two threads`, await timeOn(2), await timeOn(1), "one thread", 1.8);
    }
  }
  rmSync(scratch, { recursive: true });
}
