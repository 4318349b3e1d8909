import { goldenLinks } from "../../scripts/golden.js";

/** Each run's link, and the hash of its model file in hexadecimal. A released line never changes. */
export const goldenRuns = goldenLinks("tests/golden/runs.txt");
