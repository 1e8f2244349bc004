import type { JSX } from "preact";
import type { Analysis } from "../model/analysis.js";
import { Picture } from "../model/picture.js";
import type { Settings } from "../model/settings.js";
import { glossary } from "../narrate/glossary.js";

export function Help({ analysis, settings }: { analysis: Analysis; settings: Settings }): JSX.Element {
  return (
    <div class="card help">
      <dl>
        {glossary(new Picture(analysis, { ...settings, step: undefined })).map(
          ({ name, meaning, example }) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                {meaning} {example && <em>Here: {example}</em>}
              </dd>
            </div>
          ),
        )}
      </dl>
      <p class="note">
        Outside the text fields, <kbd>←</kbd> and <kbd>→</kbd> move by a step, and with <kbd>Shift</kbd> by a
        value; <kbd>Home</kbd> and <kbd>End</kbd> jump, <kbd>P</kbd> plays, and <kbd>R</kbd> goes to the
        rejection. <kbd>Esc</kbd> leaves a field. Point at a position to find it in every panel, and click it
        to go there.
      </p>
    </div>
  );
}
