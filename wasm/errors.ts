import type { ErrorCode, Fault, Point } from "./types.js";

/** The caller's input is at fault. The message is for people, and the other members are for programs. */
export class InputError extends Error implements Fault {
  override name = "InputError";
  code: ErrorCode = "bad-input";
  declare param?: string;
  declare file?: string;
  declare line?: number;
  declare cell?: Point;
}

export function inputError(fault: Fault): InputError {
  return Object.assign(new InputError(fault.message), fault);
}

/** A file of the package could not be had. Trying again may work. */
export class DownloadError extends Error {
  override name = "DownloadError";
  readonly code = "download-failed";
}

/** A starter module was asked for something that only the whole module has. */
export class StarterError extends Error {
  override name = "StarterError";
  readonly code = "needs-whole-module";
}
