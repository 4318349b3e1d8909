import type { Idea } from "tilewright";

/** The picker's groups, in order. */
export const IDEAS: Record<Idea, { name: string; gist: string }> = {
  construct: { name: "Construct", gist: "Follow a plan, once." },
  grow: { name: "Grow", gist: "Repeat a small local step, and a shape emerges." },
  search: { name: "Search", gist: "Try, judge and try again. Compare → Generate and test does so with any generator." },
  learn: { name: "Learn", gist: "Imitate example levels." },
};
