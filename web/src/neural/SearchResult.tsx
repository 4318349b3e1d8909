import { X } from "lucide-preact";
import type { VNode } from "preact";
import { changing, valuesOf } from "../state/declared.js";
import { announce } from "../state/problem.js";
import { generator, recipe, setParams } from "../state/session.js";
import { Button } from "../ui/Button.js";
import type { ControlProps } from "../ui/form/Field.js";

export default function SearchResult({ param, value }: ControlProps<string>): VNode | null {
  const clear = (): void => {
    const wasUnfinished = valuesOf(recipe.value, "finish")[0] === false;
    setParams({ [param.name]: "", ...changing(generator.value, "finish", true) });
    if (wasUnfinished) announce("Finishing is on again");
  };
  return value ? <Button label="Clear the search result" icon={X} onClick={clear} /> : null;
}
