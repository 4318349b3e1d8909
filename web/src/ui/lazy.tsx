import { signal } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { needWholeEngine } from "../engine/core.js";
import type { Problem } from "../state/problem.js";
import { problem, report } from "../state/problem.js";
import { Button } from "./Button.js";

const TITLE = "Part of the page could not be downloaded";

type Loader<Props> = () => Promise<{ default: ComponentType<Props> }>;

/** How many parts of the page are on their way. */
export const partsComing = signal(0);

/**
 * A component whose code is downloaded when it is first shown. `prepare` comes first, and may be tried again.
 * Once a failure is dismissed, a dialog closes, so that it can be opened again. Anything else leaves a button.
 */
export function lazy<Props extends object>(
  load: Loader<Props>,
  prepare = async (): Promise<void> => {},
): (props: Props) => VNode | null {
  const loaded = signal<ComponentType<Props> | null>(null);
  const remedy = signal<Problem["remedy"]>(undefined);
  let isComing = false;
  const ask = async (): Promise<void> => {
    if (isComing || loaded.value) return;
    isComing = true;
    partsComing.value++;
    if (problem.value?.title === TITLE) problem.value = null;
    remedy.value = undefined;
    let next = { label: "Try again", run: (): void => void ask() };
    try {
      await prepare();
      // Browsers remember a failed import, so only a reload tries that again.
      next = { label: "Reload", run: () => location.reload() };
      loaded.value = (await load()).default;
    } catch (error) {
      remedy.value = next;
      report(TITLE, error, next);
    }
    isComing = false;
    partsComing.value--;
  };
  return (props) => {
    const { onClose } = props as { onClose?(): void };
    useLayoutEffect(() => void ask(), []);
    const isGivenUp = !!remedy.value && !problem.value;
    useEffect(() => void (isGivenUp && remedy.value && onClose?.()), [isGivenUp]);
    const Component = loaded.value;
    if (Component) return <Component {...props} />;
    if (!isGivenUp || !remedy.value || onClose) return null;
    return (
      <p class="missing help">
        {TITLE}. <Button label={remedy.value.label} onClick={remedy.value.run} />
      </p>
    );
  };
}

/** The same, for a component that needs what a starter module leaves out. */
export function lazyWithWholeEngine<Props extends object>(load: Loader<Props>): (props: Props) => VNode | null {
  return lazy(load, needWholeEngine);
}
