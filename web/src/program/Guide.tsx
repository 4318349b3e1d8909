import { Fragment, type VNode } from "preact";

const WORDS = {
  "@## -> ..@": "A rule: the first picture becomes the second, in any turn or mirror image.",
  "#./_#": "/ starts a new row. _ matches any tile, and leaves it alone.",
  one: "Starts a block. In each step, the first of its rules that matches rewrites one match.",
  all: "The same, but a step rewrites all matches that do not overlap.",
  "one 12, all 5%": "Ends after so many steps. A percentage is of the level's cells.",
  "or … -> …": "As likely as the rule above, and not only when that fails.",
  "… -> … 30%": "Takes a match only this often.",
  "fixed, mirror": "After a rule or a block's word: do not turn it, or only mirror it.",
  "put @ at 1,1": "Or at centre, border, top, bottom, left or right.",
  "fill .": "Sets every cell.",
  "let g be .+$": "From here on, g matches any of these.",
  "kind cave": "Or dungeon, platformer or any. It sets the art and the finishing.",
  "# . < > $ m": "Wall, floor, entrance, exit, treasure and monster. Key a opens lock A, up to h.",
  "X - S ? o E": "In a platformer: ground, sky, brick, prize, coin and enemy.",
  "// …": "A comment.",
};

export function Guide(): VNode {
  return (
    <details>
      <summary>The language</summary>
      <dl>
        {Object.entries(WORDS).map(([example, meaning]) => (
          <Fragment key={example}>
            <dt>
              <code>{example}</code>
            </dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </details>
  );
}
