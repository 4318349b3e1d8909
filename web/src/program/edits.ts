// Changes to a program that the pictures make. Each rewrites one line, so comments and layout stay as they were typed.
import type { Kind, Point, ProgramInfo } from "tilewright";

export type Rule = ProgramInfo["rules"][number];
export type Side = "before" | "after";

export const ANY_TILE = "_";

export const linesOf = (program: string): string[] => program.split(/\r\n?|\n/);

export function withRule(program: string, { line, prefix, before, after, suffix }: Rule): string {
  return linesOf(program)
    .map((text, i) => (i + 1 === line ? `${prefix}${before} -> ${after}${suffix}` : text))
    .join("\n");
}

const OR = /^(\s*)or\s+/;

/** If it heads a rank, the next rule does so from now on. */
export function withoutRule(program: string, { line, prefix }: Rule, next?: Rule): string {
  const heir = OR.test(prefix) ? undefined : next?.line;
  return linesOf(program)
    .map((text, i) => (i + 1 === heir ? text.replace(OR, "$1") : text))
    .filter((_, i) => i + 1 !== line)
    .join("\n");
}

export function withCopyBelow(program: string, { line }: Rule): string {
  return linesOf(program)
    .flatMap((text, i) => (i + 1 === line ? [text, text] : [text]))
    .join("\n");
}

const RULE_TO_START_FROM: Record<Kind, string> = {
  dungeon: ".## -> ...",
  cave: ".## -> ...",
  platformer: "-/X -> o/X fixed",
  any: "__ -> _~",
};

/** In a block with a count, so that it changes a little of the level and no more. */
export function withNewBlock(program: string, kind: Kind): string {
  return `${program.trimEnd()}\none 5\n  ${RULE_TO_START_FROM[kind]}`.trimStart();
}

export function painted(rule: Rule, side: Side, { x, y }: Point, tile: string): Rule {
  const rows = rule[side].split("/").map((row, i) => (i === y ? row.slice(0, x) + tile + row.slice(x + 1) : row));
  return { ...rule, [side]: rows.join("/") };
}

export function sizeOf({ before }: Rule): Point {
  const rows = before.split("/");
  return { x: rows[0]?.length ?? 0, y: rows.length };
}

/** New cells match any tile, and leave it alone. */
export function resized(rule: Rule, size: Point): Rule {
  const fit = (picture: string): string => {
    const rows = picture.split("/");
    return Array.from({ length: size.y }, (_, y) => (rows[y] ?? "").padEnd(size.x, ANY_TILE).slice(0, size.x)).join(
      "/",
    );
  };
  return { ...rule, before: fit(rule.before), after: fit(rule.after) };
}
