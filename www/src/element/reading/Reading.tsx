// How the text was read: the key to its marks, the other readings, and its tables if it has several.

import type { JSX } from "preact";
import type { Other, Taken } from "../../core.js";
import type { Editor } from "../editor.js";
import type { ViewProps } from "../view.js";
import { Tables } from "./Tables.js";

const KEY = ["value", "word", "position", "name", "leftOut"] as const satisfies Taken[];

function readOtherwise(editor: Editor, { values, word }: Other): void {
  const text = values === null ? {} : { values, table: undefined };
  editor.edit({ ...text, word: word ?? undefined }, "pasted");
}

export function Reading({ editor, settings, full }: ViewProps): JSX.Element {
  const { reading, view } = editor.analysis;
  const { words, readonly } = settings;
  const say = words.reading;
  const key = KEY.filter((taken) => full && reading.pieces.some((piece) => piece.taken === taken));
  const others = readonly ? [] : reading.others;
  const unspaced = readonly ? null : reading.unspaced;
  return (
    <>
      {(key.length > 0 || others.length > 0 || unspaced !== null) && (
        <div class="key reading">
          {key.length > 0 && <span>{reading.isCut ? say.keyOfStart : say.key}</span>}
          {key.map((taken) => (
            <span key={taken} data-taken={taken}>
              {say.taken[taken]}
            </span>
          ))}
          {others.map((other, index) => (
            <button key={index} type="button" onClick={() => readOtherwise(editor, other)}>
              {say.otherwise[other.reading]({ piece: other.piece })}
            </button>
          ))}
          {unspaced !== null && (
            <>
              <span>{say.spacesCount}</span>
              <button type="button" class="primary" onClick={() => editor.edit({ word: unspaced }, "pasted")}>
                {say.useUnspaced({ word: unspaced })}
              </button>
            </>
          )}
        </div>
      )}
      {reading.tables.length > 0 && (
        <Tables
          tables={reading.tables}
          chosen={view.chosen}
          words={words}
          onChoose={(index) => editor.edit({ table: String(index + 1) }, "pasted")}
        />
      )}
    </>
  );
}
