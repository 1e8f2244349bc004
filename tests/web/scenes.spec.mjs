import { expect, test } from "@playwright/test";
import { check, renderSvg, table } from "../../dist/api.js";
import { examples } from "../../www/src/page/examples.ts";
import { fold } from "../../www/src/scene/fold.ts";
import { fibonacci, ruler } from "../support/oracle.mjs";

const all = Object.values(examples)
  .flat()
  .map(({ id: name, attributes }) => {
    const { values = "", "max-letters": maxLetters, ...options } = attributes();
    return { name, values, options: { ...options, maxLetters } };
  });

for (const { name, values, options } of all) {
  test(`the example “${name}” is drawn as before`, () => {
    expect(renderSvg(values, options)).toMatchSnapshot(`${name}.svg`);
  });
}

test("the examples cover every reason", () => {
  const reasons = new Set(
    all.flatMap(({ values, options }) => check(values, options)[0].rejection?.reason ?? []),
  );
  expect(reasons.size).toBe(10);
});

test("folding draws or counts every node exactly once, and nothing folds up to 40 nodes", () => {
  const sum = (node, own) => own(node) + node.children.reduce((total, child) => total + sum(child, own), 0);
  for (const length of [1, 40, 41, 100, 3000]) {
    for (const word of [fibonacci(length), ruler(length), "a".repeat(length), "a".padEnd(length, "b")]) {
      for (const convention of ["next-one-based", "nextval"]) {
        const top = fold(Int32Array.from(table(word, { convention })), length, [length >> 1, length >> 2, 3]);
        const drawn = sum(top, () => 1) - 1;
        expect(drawn + sum(top, ({ skipped, folded }) => skipped + folded)).toBe(length);
        expect(length <= 40 ? drawn === length : drawn <= 20).toBe(true);
      }
    }
  }
});
