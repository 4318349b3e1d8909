// Other people's text and tables: what they are taken for, and that a verdict is true or null.
import { execFileSync } from "node:child_process";
import { readdirSync, symlinkSync, truncateSync } from "node:fs";
import { zipSync } from "fflate";
import { textOf } from "tilewright";
import { describe, expect, test } from "vitest";
import { file, idsOf, layer, ROOMS, roomsPicture, tmx, writeAll } from "./own-files.js";
import { command, scratchFolder, tw } from "./support.js";

const lines = (rows) => `${rows.join("\n")}\n`;
const read = (name, rows, options) => tw.files.read([file(name, lines(rows))], options);
const levelOf = (...args) => read(...args).levels[0].level;
const table = (wall, floor) => idsOf(ROOMS, (tile) => (tile === "#" ? wall : floor));
const matrixOf = (level) => String(Buffer.from(tw.files.export(level, "matrix")[0].bytes));

describe("tables", () => {
  test.each([
    [0, 1],
    [1, 0],
    [1, 2],
    [2, 0],
    [300, 7],
  ])("%i for wall and %i for floor is guessed, said and kept", async (wall, floor) => {
    const { levels, notices } = read("a.csv", table(wall, floor));
    expect([textOf(levels[0].level), matrixOf(levels[0].level)]).toEqual([lines(ROOMS), lines(table(wall, floor))]);
    expect(notices.join()).toContain(`${wall} for wall`);
    const made = await tw.generate("wfc", {
      params: { corpus: tw.learning.addCorpus([levels[0].level]), n: 2, finish: false },
    });
    expect(matrixOf(made).trim().split(/[,\n]/).map(Number)).toEqual(
      [...made.tiles].map((tile) => (tile === 35 ? wall : floor)),
    );
  });

  test.each(["1=.,0=#", "1=floor, 0=Wall", "0=#,other=.", "1-5=open,0=solid"])(
    "the legend %s overrules the guess",
    (legend) => {
      expect(textOf(levelOf("a.csv", table(1, 0), { legend }))).toBe(
        lines(idsOf(ROOMS, (tile) => (tile === "#" ? "." : "#")).map((row) => row.join(""))),
      );
    },
  );

  test("a bad legend is refused, and a name that no tile has is mentioned", () => {
    expect(() => read("a.csv", table(1, 0), { legend: "1=lava" })).toThrow(/"lava" is no role.*wall, floor/);
    expect(() => read("a.csv", table(1, 0), { legend: "1" })).toThrow(/TILE=VALUE/);
    expect(read("a.csv", table(1, 0), { legend: "9=#" }).notices.join()).toMatch(/names "9"/);
  });

  test("ids stay as they came", () => {
    const rows = ["-1,-1,-1,-1", "-1,40,2147,-1", "0,0,-1,0"];
    expect([levelOf("a.csv", rows).kind, matrixOf(levelOf("a.csv", rows))]).toEqual(["any", lines(rows)]);
  });

  test.each([
    [
      "a.tsv",
      ["\t\t\t\t\t", "\tSU\tF\t\tF\t", "\tF\tF\tDL\tSD\t", "\t\t\t\t\t"],
      ["######", "#<.#.#", "#..+>#", "######"],
    ],
    ["a.csv", [",,,", ",F,F,", ",F,F,", ",,,"], ["####", "#..#", "#..#", "####"]],
    ["a.tsv", ["#\t#\t#\t#", "#\t\t<\t#", "#\t\t\t#", "#\t#\t#\t#"], ["####", "#.<#", "#..#", "####"]],
    ["a.csv", ["wall,wall,wall", "start,floor,exit", "wall,floor,wall"], ["###", "<.>", "#.#"]],
    ["a.csv", [",,,", ",0,0,0", ",0,1,0", ",0,0,0"], ["###", "#.#", "###"]],
  ])("a sheet with blanks or words (%#)", (name, rows, expected) =>
    expect(textOf(levelOf(name, rows))).toBe(lines(expected)),
  );

  test("a spreadsheet's minus sign is one, and a word that a separator splits is refused", () => {
    expect(matrixOf(levelOf("a.csv", ["−1,−1,5", "4,4,−1"]))).toBe("-1,-1,5\n4,4,-1\n");
    expect(() => levelOf("a.csv", ["sea,sea,sea", 'sea,"old, dry",sea', "sea,sea,sea"])).toThrow(/line 2.*separator/);
  });

  test("a word that a spreadsheet would run stays text", () => {
    expect(matrixOf(levelOf("a.tsv", ["=A1\tsea\tsea", "sea\t=A1\tsea"]))).toBe(`"'=A1",sea,sea\nsea,"'=A1",sea\n`);
  });
});

describe("text", () => {
  test.each([
    [
      [" ####", "##<.#", "#..>####", "########"],
      ["########", "##<.####", "#..>####", "########"],
    ],
    [
      ["####", "#< ###", "#   >#", "######"],
      ["######", "#<.###", "#...>#", "######"],
    ],
    [
      ["# ###", "#   #", "### #"],
      ["#.###", "#...#", "###.#"],
    ],
    [
      ["    o", "  SS", "XXXXXXXX"],
      ["----o---", "--SS----", "XXXXXXXX"],
    ],
  ])("ragged rows, and spaces (%#)", (rows, expected) => expect(textOf(levelOf("a.txt", rows))).toBe(lines(expected)));

  test("a route is sky, but ground that is written x is not", () => {
    const route = ["--------", "--------", "---xx---", "xxx-Sxxx", "XXXXXXXX"];
    expect(textOf(levelOf("a.txt", route))).toBe(lines(route).replaceAll("x", "-"));
    const ground = ["--------", "---o----", "xxxxxxxx"];
    expect(textOf(levelOf("a.txt", ground))).toBe(lines(ground));
  });

  test("a legend names any symbol", () => {
    expect(textOf(levelOf("a.txt", ["█████", "█@,!█", "█████"], { legend: "█=wall,,=floor,@=start,!=exit" }))).toBe(
      "#####\n#<.>#\n#####\n",
    );
  });

  const climb = Array.from(
    { length: 40 },
    (_, y) => ["#--------------#", "#---TTT----MM--#", "#--------------#", "#####----D---###"][y % 4],
  );
  test.each([[climb], [climb.slice(0, 16)]])(
    "a game that only shares letters with a dialect keeps its tiles (%#)",
    (rows) => {
      const { levels, notices } = read("a.txt", rows);
      expect([textOf(levels[0].level), tw.evaluate(levels[0].level).completable]).toEqual([lines(rows), null]);
      expect(notices.join()).toContain("--read-as mario-ai");
      expect(textOf(levelOf("a.txt", rows, { readAs: "mario-ai" }))).not.toContain("#");
    },
  );
});

describe("verdicts", () => {
  const sky = (count, width = 20) => Array(count).fill("-".repeat(width));
  const behindAWall = [...sky(6), ...Array(7).fill("-X-------------X----"), "-X-M--------F--X----", "X".repeat(20)];
  test.each([
    ["marks, behind walls", behindAWall, true, /wins/],
    ["a finish to the left", [...sky(5), "-F--------------M---", "X".repeat(20)], true, /wins/],
    [
      "a finish out of reach",
      ["------------F-------", ...sky(9), "-M------------------", "X".repeat(20)],
      false,
      /No way/,
    ],
    ["unknown ground", [...sky(6), "=".repeat(20)], null, /no rule/],
    ["an unknown wall", [...Array(8).fill("---------H----------"), "X".repeat(20)], null, /no rule here: H/],
    ["unknown scenery", ["---~----------------", ...sky(8), "X".repeat(20)], true, /wins/],
    ["a tower", [...sky(30, 10), "X".repeat(10)], null, /upwards/],
    ["a closed room", [...Array(5).fill("X------------------X"), "X".repeat(20)], null, /right edge/],
    ["a wall too high", [...Array(8).fill("---------X----------"), "X".repeat(20)], false, /No way/],
    ["no stairs", ROOMS, null, /No entrance/],
    ["water in the way", ["#########", "#<..~..>#", "#########"], null, /no rule here: ~/],
    ["water beside the way", ["#########", "#<.....>#", "#...~...#", "#########"], true, /6 steps/],
    ["a second entrance", ["#########", "#<#<...>#", "#########"], null, /several/],
    ["a wall in the way", ["#########", "#<.~#..>#", "#########"], false, /Walls/],
  ])("%s", (_, rows, completable, reason) => {
    expect(tw.evaluate(levelOf("a.txt", rows))).toMatchObject({ completable, reason: expect.stringMatching(reason) });
  });

  test.each(["json", "png", "tmx"])("marks last in %s, and the proof replays from one to the other", (format) => {
    const { level } = tw.files.read(tw.files.export(levelOf("a.txt", behindAWall), format)).levels[0];
    expect([level.start, level.finish]).toEqual([
      { x: 3, y: 13 },
      { x: 12, y: 13 },
    ]);
    const game = tw.play.startGame(level);
    for (const input of tw.evaluate(level).inputs) game.step(input);
    expect([game.state().outcome, Math.floor(game.state().x)]).toEqual(["won", 12]);
    game.delete();
  });

  test("a legend's tags and a map's objects mark the start and the exit", () => {
    const tags = { tiles: { W: ["solid"], _: ["floor"], P: ["spawn"], G: ["goal"] } };
    const tagged = tw.files.read([file("a.txt", "WWWWW\nWP_GW\nWWWWW"), file("legend.json", JSON.stringify(tags))]);
    const objects =
      '<objectgroup><object name="Start" x="12" y="12"><point/></object><object class="exit" gid="1" x="24" y="16" width="8" height="8"/></objectgroup>';
    const map = tw.files.read(
      [
        file(
          "a.tmx",
          tmx(
            5,
            3,
            layer("a", [
              [1, 1, 1, 1, 1],
              [1, 2, 2, 2, 1],
              [1, 1, 1, 1, 1],
            ]) + objects,
          ),
        ),
      ],
      { legend: "1=#" },
    );
    for (const { levels } of [tagged, map]) expect(textOf(levels[0].level)).toBe("#####\n#<.>#\n#####\n");
  });
});

describe("strays", () => {
  const strays = [
    file("settings.json", '{"jump": 4}'),
    file("broken.json", "{"),
    file("todo.txt", "fix the second level"),
    file("story.txt", "Once upon a time there was\na dungeon, and nobody had\nbeen in it for years."),
    file("scores.csv", "name,score,time\nalpha,12,30\nbeta,7,41\n"),
    file("figures.csv", "1,52,3\n4,15,6\n7,98,9\n"),
    file("music.ogg", Uint8Array.of(79, 103, 103, 83, 0, 2, 0, 0)),
    file("half.zip", zipSync({ a: Uint8Array.of(1) }).slice(0, 20)),
    file("sheet.xlsx", zipSync({ a: Uint8Array.of(1) })),
    file("icon.png", roomsPicture),
    file("empty.txt", ""),
    file("types.xml", '<?xml version="1.0"?><objecttypes/>'),
  ];
  const level = file("level.txt", lines(ROOMS));

  test.each(strays)("$name is skipped with a notice, in a folder or a zip", (stray) => {
    const zip = file("all.zip", zipSync({ [level.name]: level.bytes, [stray.name]: stray.bytes }));
    for (const files of [[level, stray], [zip]]) {
      const { levels, notices } = tw.files.read(files);
      expect([levels.map((one) => one.file), notices]).toEqual([
        ["level.txt"],
        [expect.stringContaining(`skipped "${stray.name}"`)],
      ]);
    }
  });

  test("the command skips a huge file in a folder, but not a bad one that is asked for by name", () => {
    const folder = scratchFolder();
    writeAll(folder, [level, strays[1], file("film.mp4", "")]);
    truncateSync(`${folder}/film.mp4`, 65 << 20);
    expect(command("convert", folder)).toMatchObject({
      stdout: lines(ROOMS),
      stderr: expect.stringMatching(/skipped.*64 MB/),
    });
    expect(command("evaluate", `${folder}/level.txt`, `${folder}/broken.json`).status).toBe(2);
  });

  test("a notice tells files of one name apart, and an error counts the files that failed", () => {
    const bad = (name) => file(name, "{");
    const { notices } = tw.files.read([
      file("all/a/one.json", "{"),
      level,
      bad("all/b/one.json"),
      bad("all/b/two.json"),
    ]);
    expect(notices.map((notice) => notice.match(/"(.+?)"/)[1])).toEqual(["a/one.json", "b/one.json", "two.json"]);
    expect(() => tw.files.read([bad("a.json"), bad("b.json")])).toThrow(/^none of 2 files is a level; "a.json": /);
  });

  test.each(["txt", "csv", "json", "tmj", "tmx"])("an empty .%s file is called empty", (extension) => {
    expect(() => tw.files.read([file(`a.${extension}`, "\n")])).toThrow("it is empty");
  });

  test("the command names a link that leads nowhere, or to itself", () => {
    const folder = scratchFolder();
    writeAll(folder, [level]);
    symlinkSync("gone.txt", `${folder}/a.txt`);
    symlinkSync("b.txt", `${folder}/b.txt`);
    const { stdout, stderr } = command("convert", folder);
    expect([stdout, stderr.match(/skipped a file: cannot read/g)?.length]).toEqual([lines(ROOMS), 2]);
  });

  test("convert --keep-names names each level after its file, and overwrites none with another", () => {
    const [folder, out] = [scratchFolder(), scratchFolder()];
    const names = ["9.txt", "a/Crypt.txt", "b/crypt.lvl", "c/crypt-2.txt", "../.up.txt"];
    writeAll(folder, [file("all.zip", zipSync(Object.fromEntries(names.map((name) => [name, level.bytes]))))]);
    expect(command("convert", folder, "--format", "json", "--out", out, "--keep-names").status).toBe(0);
    expect(readdirSync(out)).toEqual(
      expect.arrayContaining(["9.json", "Crypt.json", "crypt-2.json", "crypt-2-2.json"]),
    );
    expect(command("convert", folder, "--keep-names").stderr).toContain("needs a folder");
  });

  test("Zip64, as Python writes it", () => {
    const script = `import io, sys, zipfile
zipfile.ZIP64_LIMIT = zipfile.ZIP_FILECOUNT_LIMIT = 0
out = io.BytesIO()
with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
    for name in "ab": archive.writestr(name, sys.argv[1])
sys.stdout.buffer.write(out.getvalue())`;
    const { levels } = tw.files.read([file("a.zip", execFileSync("python3", ["-c", script, lines(ROOMS)]))]);
    expect(levels.map((one) => textOf(one.level))).toEqual([lines(ROOMS), lines(ROOMS)]);
  });
});
