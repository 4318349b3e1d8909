// Each starter module holds what is declared for it, and nothing else.
import { readFileSync } from "node:fs";
import { compile, load, moduleFor } from "tilewright";
import { describe, expect, test } from "vitest";
import { goldenLinks, hashOf, versionOf } from "../../scripts/golden.js";
import { startersOf } from "../../scripts/starters.js";
import { everyVersion, tw } from "../api/support.js";

const nameOf = ({ id, version }) => `${id}@${version}`;
const linkOf = ({ id, version }) => tw.link(id, { version });

describe.each(startersOf(everyVersion))("the starter $name", ({ name, held }) => {
  const start = async () => load({ module: await compile({ link: linkOf(held[0]) }) });

  test("holds the generators that declare it, and no trace of another", async () => {
    expect((await start()).generators.map(nameOf)).toEqual(held.map(nameOf));
    const bytes = readFileSync(`wasm/generated/starter-${name}.wasm`);
    for (const { id, summary } of tw.generators)
      expect(bytes.includes(summary), id).toBe(held.some((own) => own.id === id));
  });

  test("makes, measures and traces their golden levels as the whole module does", async () => {
    const starter = await start();
    const own = goldenLinks().filter(({ link }) => held.map(nameOf).includes(versionOf(link)));
    expect(own.length).toBeGreaterThanOrEqual(held.length);
    for (const { link, hash } of own) {
      const level = await starter.fromLink(link);
      expect([moduleFor(link), hashOf(level.text())], link).toEqual([name, hash]);
      expect(starter.evaluate(level), link).toEqual(tw.evaluate(level));
    }
    for (const link of held.map(linkOf)) expect((await starter.trace(link)).length).toBe((await tw.trace(link)).length);
  });

  test("says when it is asked for what only the whole module has", async () => {
    const starter = await start();
    const other = everyVersion.find((info) => !held.includes(info));
    for (const act of [
      () => starter.files.read([]),
      () => starter.generate(nameOf(other)),
      () => starter.fromLink(linkOf(other)),
    ])
      await expect((async () => act())()).rejects.toMatchObject({ code: "needs-whole-module" });
  });
});

test.each(["#g=nope&seed=1&v=1", "#g=quadtree&seed=1", "#g=quadtree&seed=1&v=99", "#g=constructor&v=1", ""])(
  "the link %j goes to the whole module, which can say what is wrong",
  (link) => expect(moduleFor(link)).toBe("whole"),
);
