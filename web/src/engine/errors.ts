import { transferHandlers } from "comlink";
import type { DownloadError, ErrorCode } from "tilewright";

/** An error from a worker is a plain Error, so the page goes by its code and not by its class. */
export function codeOf(error: unknown): ErrorCode | DownloadError["code"] | "needs-whole-module" | undefined {
  return (error as { code?: ErrorCode } | null)?.code;
}

/** Whether the same job would fail in the same way again. */
export function isBadInput(error: unknown): boolean {
  return error instanceof Error && error.name === "InputError";
}

/** Comlink passes on only an error's name, message and stack. Call this at both ends, to pass its other members too. */
export function keepErrorCodes(): void {
  const plain = transferHandlers.get("throw");
  if (!plain) return;
  transferHandlers.set("throw", {
    ...plain,
    serialize(thrown) {
      const [sent, transferred] = plain.serialize(thrown) as [{ isError: boolean; value: object }, Transferable[]];
      if (sent.isError) Object.assign(sent.value, (thrown as { value: Error }).value);
      return [sent, transferred];
    },
  });
}
