import { type ComponentChildren, render } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { viewer } from "../canvas/mainViewer.js";
import { focusGame } from "./input.js";

interface Props {
  label: string;
  /** A start card keeps clear of the hero, and a wide one covers the level. */
  place: "start" | "middle" | "wide";
  children: ComponentChildren;
}

/** A panel that lies over the canvas, wherever in the page it is written. */
export function Card({ label, place, children }: Props): null {
  const holder = useMemo(() => document.createElement("div"), []);
  useLayoutEffect(() => {
    viewer.canvas?.parentElement?.append(holder);
    return () => {
      if (holder.contains(document.activeElement)) focusGame();
      render(null, holder);
      holder.remove();
    };
  }, []);
  useLayoutEffect(() => {
    render(
      <section class={`play-card ${place}`} aria-label={label}>
        {children}
      </section>,
      holder,
    );
  });
  return null;
}
