/** A seeded source of numbers in [0, 1). */
export function randomSource(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Links that go round all generators, with a random mix of parameters at modest sizes. */
export function randomLinks(tw, count, seed) {
  const random = randomSource(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  return Array.from({ length: count }, (_, i) => {
    const { id, params: declared, presets } = tw.generators[i % tw.generators.length];
    const params = { ...pick(presets).params };
    for (const { name, type, min, max, choices } of declared) {
      const isSide = name === "width" || name === "height";
      if (type === "text" || (!isSide && random() < 0.5)) continue;
      const number = min + random() * ((isSide ? 72 : name === "generations" ? 60 : max) - min);
      params[name] = { int: Math.round(number), float: number, bool: random() < 0.7, choice: pick(choices) }[type];
    }
    return tw.link(id, { seed: `random ${i}`, params });
  });
}
