// Tells wasm/module.cmake which starters to link, and what each holds. With --trial, those that only tests/trial adds.
import { declarations, trialCommand } from "./native.js";
import { type Starter, startersOf } from "./starters.js";
import { writeIfChanged } from "./write.js";

const isTrial = process.argv.includes("--trial");
const product = declarations();
const all = isTrial ? declarations(trialCommand) : product;

function call({ name, held }: Starter): string {
  const places = held.map((generator) => all.indexOf(generator));
  const folders = new Set(held.flatMap(({ assets }) => [assets.corpus, assets.samples]).filter(Boolean));
  const capabilities = new Set(held.flatMap((generator) => Object.keys(generator.capabilities)));
  const data = `^(${[...folders].join("|") || "nothing"})/`;
  return `add_starter(${name} ${isTrial ? "TRIAL " : ""}PLACES ${places} DATA "${data}" CAN ${[...capabilities].join(" ")})\n`;
}

const wanted = startersOf(all).filter(({ name }) => !isTrial || !product.some(({ module }) => module === name));
writeIfChanged(`build/wasm/starters/${isTrial ? "trial" : "product"}.cmake`, wanted.map(call).join(""));
