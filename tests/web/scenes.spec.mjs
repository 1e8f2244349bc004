import { expect, test } from "@playwright/test";
import { check, renderSvg } from "../../dist/api.js";
import { examples } from "../../www/src/page/examples.ts";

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
