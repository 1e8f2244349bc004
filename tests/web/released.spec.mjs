// Programs written against the first release get the same answers. Reports may gain fields.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import * as api from "../../dist/api.js";
import { apiOutputs, commandOutputs } from "../support/released.mjs";

const recorded = (name) => JSON.parse(readFileSync(`tests/fixtures/released/${name}.json`, "utf8"));

test("the command gives the released exit codes and output", () => {
  expect(commandOutputs("target/debug/kmp-validator")).toMatchObject(recorded("command"));
});

test("the API gives the released results and errors", () => {
  expect(apiOutputs(api)).toMatchObject(recorded("api"));
});
