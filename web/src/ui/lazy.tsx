import { signal } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { needWholeEngine } from "../engine/core.js";
import { report } from "../state/problem.js";

/** A component whose code is downloaded when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => VNode | null {
  const loaded = signal<ComponentType<Props> | null>(null);
  let asked = false;
  return (props) => {
    if (!asked) {
      asked = true;
      load().then(
        (module) => {
          loaded.value = module.default;
        },
        // Browsers remember a failed import, so only a reload tries again.
        (error) =>
          report("Part of the page could not be downloaded", error, { label: "Reload", run: () => location.reload() }),
      );
    }
    const Component = loaded.value;
    return Component && <Component {...props} />;
  };
}

/** The same, for a component that needs what the starter module leaves out. */
export function lazyWithWholeEngine<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => VNode | null {
  return lazy(() => needWholeEngine().then(load));
}
