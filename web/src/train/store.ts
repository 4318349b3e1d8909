// Runs stay in this browser, in IndexedDB. docs/formats.md lists the records.
import { clear, createStore, delMany, get, getMany, keys, setMany } from "idb-keyval";
import type { TrainingStatus } from "tilewright";
import { shelf } from "../state/shelf.js";
import type { Frame, Run } from "./run.js";

export const MOST_RUNS = 6;

interface Head {
  id: string;
  status: TrainingStatus;
  frameCount: number;
  time: number;
}

const store = createStore("tilewright-runs", "runs-1");
/** A frame is written once, and again if it is replaced. */
const written = new WeakSet<Frame>();

async function keysWhere(test: (id: string, part: string | number) => boolean): Promise<IDBValidKey[]> {
  return (await keys<[string, string | number]>(store)).filter(([id, part]) => test(id, part));
}

/** Another tab may have dropped some since their keys were read. */
async function present<Value>(wanted: IDBValidKey[]): Promise<Value[]> {
  return (await getMany<Value>(wanted, store)).filter((value) => value !== undefined);
}

/** One transaction, so the frames and the state always match. Throws if the browser will not keep them. */
export async function storeRun({ id, status, frames }: Run, state: Uint8Array | undefined): Promise<void> {
  const head: Head = { id, status, frameCount: frames.length, time: Date.now() };
  const fresh = frames.flatMap((frame, i): [IDBValidKey, unknown][] => (written.has(frame) ? [] : [[[id, i], frame]]));
  await setMany([[[id, "head"], head], [[id, "state"], state], ...fresh], store);
  for (const frame of frames) written.add(frame);
}

export function storedState(id: string): Promise<Uint8Array | undefined> {
  return get([id, "state"], store);
}

/** The oldest first. */
export async function storedRuns(): Promise<Run[]> {
  const heads = await present<Head>(await keysWhere((_, part) => part === "head"));
  const runs: Run[] = [];
  for (const { id, status, frameCount } of heads.sort((a, b) => a.time - b.time)) {
    const frames = await present<Frame>(Array.from({ length: frameCount }, (_, i) => [id, i]));
    for (const frame of frames) written.add(frame);
    runs.push({ id, status, frames });
  }
  return runs;
}

export async function dropRun(run: Run): Promise<void> {
  await delMany(await keysWhere((id) => id === run.id), store);
}

/** With the models that were used, and their examples. */
export async function dropEverything(): Promise<void> {
  await Promise.all([clear(store), clear(shelf)]);
}
