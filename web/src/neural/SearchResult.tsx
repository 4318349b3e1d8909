import { X } from "lucide-preact";
import type { VNode } from "preact";
import type { ControlProps } from "../controls/Field.js";
import { Button } from "../ui/Button.js";

export default function SearchResult({ value, set }: ControlProps<string>): VNode | null {
  return value ? <Button label="Clear the search result" icon={X} onClick={() => set("")} /> : null;
}
