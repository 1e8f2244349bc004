// The glossary, with an instance of each term from the table on show.

import type { JSX } from "preact";
import type { Picture } from "../model/picture.js";
import { glossary } from "../narrate/glossary.js";

export function Help({ picture }: { picture: Picture }): JSX.Element {
  return (
    <div class="card help">
      <dl>
        {glossary(picture).map(({ name, meaning, example }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {meaning} <em>{example}</em>
            </dd>
          </div>
        ))}
      </dl>
      <p class="note">{picture.words.glossary.keys}</p>
    </div>
  );
}
