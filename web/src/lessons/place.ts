import { useLayoutEffect } from "preact/hooks";
import type { Evaluation } from "tilewright";
import { core, engineHolds } from "../engine/core.js";
import { pageKeys } from "../state/address.js";
import type { Entry } from "../state/classroom/catalogue.js";
import type { Step } from "../state/classroom/format.js";
import { keepsToTheRules } from "../state/classroom/goals.js";
import { declarationOf } from "../state/declared.js";
import { evaluation, isWorking, level } from "../state/session.js";
import { clicker } from "../state/teaching.js";

/** A step of a lesson, and the addresses on either side of it. */
export interface Place {
  entry: Entry;
  number: number;
  step: Step;
  back: string | undefined;
  next: string | undefined;
}

/** A teacher at the front keeps no answers, and nor does an earlier edition. */
export function keepsAnswers({ entry }: Place): boolean {
  return pageKeys.value.layout !== "present" && !entry.successor;
}

/** The level on screen with its measures, once both have come. */
export function measuredLevel(): { link: string; result: Evaluation } | undefined {
  const measured = evaluation.value;
  if (!measured || measured.of !== level.value || isWorking.value) return undefined;
  return { link: measured.of.link, result: measured.result };
}

export function isFair({ link, controls }: Step, made: string): boolean {
  if (!engineHolds(link) || !made) return false;
  const [start, now] = [core.readLink(link).recipe, core.readLink(made).recipe];
  return keepsToTheRules(declarationOf(start), start, now, controls);
}

/** `within` moves inside the step, and is false at either end of it. */
export function useClicker({ back, next }: Place, within: (by: 1 | -1) => boolean = () => false): void {
  useLayoutEffect(() => {
    const advance = (by: 1 | -1): void => {
      const beyond = by > 0 ? next : back;
      if (!within(by) && beyond) location.hash = beyond;
    };
    clicker.advance = advance;
    return () => {
      if (clicker.advance === advance) clicker.advance = undefined;
    };
  });
}
