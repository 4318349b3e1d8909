import { signal } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { needWholeEngine } from "../engine/core.js";
import { problem, report } from "../state/problem.js";

type Loader<Props> = () => Promise<{ default: ComponentType<Props> }>;

/** A component whose code is downloaded when it is first shown. `prepare` comes first, and may be tried again. */
export function lazy<Props extends object>(
  load: Loader<Props>,
  prepare = async (): Promise<void> => {},
): (props: Props) => VNode | null {
  const loaded = signal<ComponentType<Props> | null>(null);
  let asked = false;
  const ask = async (): Promise<void> => {
    asked = true;
    // Browsers remember a failed import, so only a reload tries that again.
    let remedy = { label: "Try again", run: askAgain };
    try {
      await prepare();
      remedy = { label: "Reload", run: () => location.reload() };
      loaded.value = (await load()).default;
    } catch (error) {
      asked = false;
      report("Part of the page could not be downloaded", error, remedy);
    }
  };
  const askAgain = (): void => {
    problem.value = null;
    void ask();
  };
  return (props) => {
    useLayoutEffect(() => void (asked || ask()), []);
    const Component = loaded.value;
    return Component && <Component {...props} />;
  };
}

/** The same, for a component that needs what a starter module leaves out. */
export function lazyWithWholeEngine<Props extends object>(load: Loader<Props>): (props: Props) => VNode | null {
  return lazy(load, needWholeEngine);
}
