// What the reader's own wrong table does to a search: on this text, and on the shortest that shows it.

import type { JSX } from "preact";
import type { SearchShot } from "../../model/course.js";
import { visible } from "../../words/format.js";
import type { ViewProps } from "../view.js";
import { Offer, Verdict } from "./cards.js";

export function OwnSearch({ editor, settings, shot }: ViewProps & { shot: SearchShot }): JSX.Element {
  const say = settings.words.searching;
  const { course, cursor } = shot;
  const { mishaps, exposures } = course.outline;
  const editable = !settings.readonly;
  const ended = cursor.entry - Number(cursor.step < cursor.steps);
  const happened = mishaps.filter(({ entry }) => entry <= ended);
  const elsewhere = exposures.filter(({ flaw }) => !mishaps.some((mishap) => mishap.flaw === flaw));
  return (
    <Verdict tone="bad" headline={say.ownWrong({ name: shot.name(course.given.convention) })}>
      {happened.map(({ flaw, position, entry }) => (
        <p key={flaw}>
          {say.mishap({ flaw, position: shot.label(position) })}{" "}
          <Offer name={say.show} onClick={() => editor.goTo({ entry })} />
        </p>
      ))}
      {elsewhere.map(({ flaw, text }) => (
        <p key={flaw}>
          {say.exposure({ flaw, text: visible(text) })}{" "}
          {editable && <Offer name={say.searchThat} onClick={() => editor.edit({ text }, "typed")} />}
        </p>
      ))}
      {exposures.length === 0 && <p>{say.harmless}</p>}
    </Verdict>
  );
}
