// The program with its rules as pictures, which are painted cell by cell.
import { CopyPlus, Plus, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Kind, Point, ProgramInfo } from "tilewright";
import { RulePicture } from "../canvas/RulePicture.js";
import { Button } from "../ui/Button.js";
import * as edits from "./edits.js";

const USUAL_TILES: Record<Kind, string> = {
  dungeon: "#.@o+$m<>aA",
  cave: "#.@o$m<>",
  platformer: "-X@S?oE",
  any: ".~:,T^@",
};
const SIZE_CHANGES = { Wider: [1, 0], Narrower: [-1, 0], Taller: [0, 1], Shorter: [0, -1] } as const;

interface RuleProps {
  rule: edits.Rule;
  kind: Kind;
  /** Without it, the rule is only shown. */
  onPaint?(side: edits.Side, cell: Point): void;
}

export function RulePictures({ rule, kind, onPaint }: RuleProps): VNode {
  const side = (name: edits.Side): VNode => (
    <RulePicture text={rule[name]} kind={kind} label={`Line ${rule.line}, ${name}`}>
      {onPaint &&
        rule[name]
          .split("/")
          .flatMap((row, y) =>
            [...row].map((tile, x) => (
              <button
                key={`${x},${y}`}
                type="button"
                aria-label={`Line ${rule.line}, ${name}, row ${y + 1}, column ${x + 1}: ${tile}`}
                onClick={() => onPaint(name, { x, y })}
              />
            )),
          )}
    </RulePicture>
  );
  return (
    <div class="rewrite">
      {rule.prefix.trim() && <code>{rule.prefix}</code>}
      {side("before")}
      <span aria-hidden="true">→</span>
      {side("after")}
      {rule.suffix.trim() && <code>{rule.suffix}</code>}
    </div>
  );
}

interface Props {
  text: string;
  program: ProgramInfo;
  runningLine: number;
  onChange(text: string): void;
}

export function Pictures({ text, program: { kind, rules }, runningLine, onChange }: Props): VNode {
  const [brush, setBrush] = useState("");
  const [chosenLine, chooseLine] = useState(rules[0]?.line);
  const inUse = rules.map(({ before, after }) => before + after).join("");
  const tiles = [...new Set(USUAL_TILES[kind] + edits.ANY_TILE + inUse.replaceAll("/", ""))];
  const tile = tiles.includes(brush) ? brush : (tiles[0] as string);
  const tools = (rule: edits.Rule): VNode => (
    <div class="chips">
      {Object.entries(SIZE_CHANGES).map(([label, [x, y]]) => {
        const size = { x: edits.sizeOf(rule).x + x, y: edits.sizeOf(rule).y + y };
        const resize = (): void => onChange(edits.withRule(text, edits.resized(rule, size)));
        return <Button key={label} label={label} disabled={size.x * size.y === 0} onClick={resize} />;
      })}
      <Button
        label="Copy this rule below"
        caption="Copy"
        icon={CopyPlus}
        show="icon"
        onClick={() => {
          onChange(edits.withCopyBelow(text, rule));
          chooseLine(rule.line + 1);
        }}
      />
      <Button
        label="Delete this rule"
        caption="Delete"
        icon={Trash2}
        show="icon"
        onClick={() => onChange(edits.withoutRule(text, rule, rules[rules.indexOf(rule) + 1]))}
      />
    </div>
  );
  return (
    <>
      <fieldset class="chips program-tiles" aria-label="The tile to paint with">
        {tiles.map((one) => (
          <button key={one} type="button" aria-pressed={one === tile} onClick={() => setBrush(one)}>
            <RulePicture text={one} kind={kind} label="Tile" />
            <code aria-hidden="true">{one === edits.ANY_TILE ? "any" : one}</code>
          </button>
        ))}
      </fieldset>
      <ol class="program-lines">
        {edits.linesOf(text).map((line, i) => {
          const rule = rules.find((one) => one.line === i + 1);
          const paint = (side: edits.Side, cell: Point): void => {
            chooseLine(i + 1);
            if (rule) onChange(edits.withRule(text, edits.painted(rule, side, cell, tile)));
          };
          return (
            <li key={i} class={runningLine === i + 1 ? "running" : ""}>
              {rule ? <RulePictures rule={rule} kind={kind} onPaint={paint} /> : <code>{line}</code>}
              {rule && chosenLine === i + 1 && tools(rule)}
            </li>
          );
        })}
      </ol>
      <div class="chips">
        <Button
          label="Add a block"
          icon={Plus}
          onClick={() => {
            const longer = edits.withNewBlock(text, kind);
            onChange(longer);
            chooseLine(edits.linesOf(longer).length);
          }}
        />
      </div>
    </>
  );
}
