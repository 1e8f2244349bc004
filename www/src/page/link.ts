// Writes and reads links. They sit in course notes for years, so every format stays readable.

import { type AttributeName, type Attributes, attributeNames } from "../model/settings.js";
import { list, quote } from "../words/en/grammar.js";

const VERSION = "1";

export function writeLink(attributes: Attributes): string {
  const present = attributeNames.flatMap((name) => {
    const value = attributes[name];
    return value === undefined ? [] : [[name, value]];
  });
  return `#${new URLSearchParams([["v", VERSION], ...present]).toString().replaceAll("%2C", ",")}`;
}

export interface Link {
  /** Undefined if nothing in it can be trusted. */
  attributes: Attributes | undefined;
  /** What is wrong with it. */
  problem: string | undefined;
}

function isAttribute(name: string): name is AttributeName {
  return attributeNames.some((known) => known === name);
}

function isDecodable(part: string): boolean {
  try {
    decodeURIComponent(part);
    return true;
  } catch {
    return false;
  }
}

export function readLink(fragment: string): Link {
  const body = fragment.replace(/^#/, "");
  if (body === "") return { attributes: undefined, problem: undefined };
  const fields = new URLSearchParams(body);
  const version = fields.get("v");
  if (version !== VERSION) {
    const problem = version
      ? `This link has format ${quote(version)}, which this page cannot read. It is damaged, or it needs a newer kmp-validator.`
      : "This link is damaged: it does not say its format (v=1). It may have been cut short.";
    return { attributes: undefined, problem: `${problem} The opening example is shown instead.` };
  }
  fields.delete("v");
  const unknown = [...fields.keys()].filter((name) => !isAttribute(name)).slice(0, 3);
  const damage = [
    !isDecodable(body) && "a % code in it is broken",
    unknown.length > 0 && `it names ${list(unknown.map(quote))}, which is no setting`,
  ].filter((text) => text !== false);
  return {
    attributes: Object.fromEntries([...fields].filter(([name]) => isAttribute(name))),
    problem:
      damage.length > 0 ? `This link is damaged: ${list(damage)}. What could be read is shown.` : undefined,
  };
}
