import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";

test("the Pages workflow deploys only the site that passed every check", () => {
  const { jobs } = parse(readFileSync(".github/workflows/pages.yml", "utf8"));
  const steps = jobs[jobs.deploy.needs].steps;
  const [checks, upload] = steps.slice(-2);
  expect([checks.run, upload.with.path]).toEqual([".ci/run", "build/site"]);
  for (const part of [...Object.values(jobs), ...steps]) {
    expect(part).not.toHaveProperty("if");
    expect(part).not.toHaveProperty("continue-on-error");
  }
});
