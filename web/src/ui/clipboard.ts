import { announce, problem } from "../state/problem.js";

export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(`${what} copied`);
  } catch {
    problem.value = { title: "The browser would not copy it. Select it here", details: [text] };
  }
}
