import type { VNode } from "preact";
import { pageKeys } from "../state/address.js";
import { lazy } from "../ui/lazy.js";

const LessonPanel = lazy(() => import("./LessonPanel.js"));

export function LessonSlot(): VNode | null {
  return pageKeys.value.lesson ? <LessonPanel /> : null;
}
