// The command on two threads, against one.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { nativeCommand } from "../scripts/native.js";
import { inMs, medianMsInTurns, type Row, speedUp } from "./timing.js";

const JOBS = { bsp: 3000, cave: 2000, markov: 500 };
const TURNS = { turns: 9, warmUp: false };

const runOn = (count: number, args: string[]): Promise<unknown> =>
  promisify(execFile)(nativeCommand, [...args, "--threads", `${count}`], { maxBuffer: 1 << 28 });

export async function* threads(): AsyncGenerator<Row> {
  const scratch = mkdtempSync(join(tmpdir(), "threads-"));
  for (const [id, count] of Object.entries(JOBS)) {
    const generate = (folder: string): string[] => ["generate", id, "--count", `${count}`, "--out", folder];
    await runOn(2, generate(join(scratch, id)));
    const commands = {
      // A new folder each time, since overwriting a file waits for the disk.
      [`generate ${id} --count ${count}`]: () => generate(mkdtempSync(join(scratch, id))),
      "evaluate those": () => ["evaluate", join(scratch, id)],
    };
    for (const [what, args] of Object.entries(commands)) {
      const [one, two] = await medianMsInTurns(
        () => runOn(1, args()),
        () => runOn(2, args()),
        TURNS,
      );
      yield speedUp(`${what}, on two threads`, two, one, "one thread", 1.8);
    }
  }
  // What the machine allows: its two cores may be halves of one.
  const args = ["evaluate", join(scratch, "cave")];
  const [one, two] = await medianMsInTurns(
    () => runOn(1, args),
    () => Promise.all([runOn(1, args), runOn(1, args)]),
    TURNS,
  );
  yield {
    what: "Two separate commands at once, each",
    ours: inMs(two / 2),
    peer: `alone ${inMs(one)}`,
    ratio: (2 * one) / two,
  };
  rmSync(scratch, { recursive: true });
}
