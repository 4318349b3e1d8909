// The user's own models and example levels. Each worker is given them before its next job.
import type { Grid } from "tilewright";

export type Attachment = { model: Uint8Array } | { corpus: Grid[] };

/** By the name that recipes use. */
export const attachments = new Map<string, Attachment>();
