import { useLayoutEffect, useMemo } from "preact/hooks";

/** Something of the core's, which is deleted when it is replaced or its component goes. */
export function useHeld<Held extends { delete(): void } | undefined>(make: () => Held, inputs: unknown[] = []): Held {
  const held = useMemo(make, inputs);
  useLayoutEffect(() => () => held?.delete(), [held]);
  return held;
}
