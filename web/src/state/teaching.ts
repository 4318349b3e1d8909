// What a lesson asks of the rest of the page.
import { signal } from "@preact/signals";

/** The controls wait until the student has committed to a prediction. */
export const awaitsPrediction = signal(false);
/** Counts a presenter's calls to start the work of the open view, such as evolving. */
export const startCues = signal(0);
/** What a presenter's clicker does, if not step the timeline. */
export const clicker: { advance?: ((by: 1 | -1) => void) | undefined } = {};

/** The page's keys that say where in a lesson it is, all unset. */
export const noLesson = { lesson: undefined, step: undefined, controls: undefined, shown: undefined };
