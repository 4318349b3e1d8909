import { type ReadonlySignal, signal } from "@preact/signals";
import { announce } from "../problem.js";
import { readStored, removeStored, writeStored } from "../storage.js";
import { type Lesson, toJson, type Work } from "./format.js";

export interface Kept<Value> {
  current: ReadonlySignal<Value>;
  change(edit: (value: Value) => Value): void;
  clear(): void;
}

/** A document that the browser keeps, and that all tabs share. Where it will not, the document lasts as long as the tab. */
export function keep<Value extends Lesson | Work>(
  key: string,
  read: (json: string) => Value,
  blank: Value,
  warning: string,
): Kept<Value> {
  const stored = (): Value => {
    const json = readStored(key);
    try {
      return json === null ? blank : read(json);
    } catch {
      writeStored(`${key}.damaged`, json ?? ""); // set aside, as it is about to be replaced
      return blank;
    }
  };
  const current = signal(stored());
  let isKept = true;
  addEventListener("storage", () => {
    if (isKept) current.value = stored();
  });
  return {
    current,
    change(edit) {
      current.value = edit(current.value);
      const wasKept = isKept;
      isKept = writeStored(key, toJson(current.value));
      if (wasKept && !isKept) announce(warning);
    },
    clear() {
      for (const name of [key, `${key}.damaged`]) removeStored(name);
      current.value = blank;
    },
  };
}
