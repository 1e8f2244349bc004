// The comparisons with no table, the plain one and the strong one, and why they differ.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Method } from "../../core.js";
import type { SearchShot } from "../../model/course.js";
import { PanelHeading, Still } from "../../panels/screen.js";
import { useSize } from "../../panels/useSize.js";
import { totalsHeading, totalsScene } from "../../scene/views/tallies.js";
import type { ViewProps } from "../view.js";
import { Offer } from "./cards.js";
import { switchConvention } from "./ViewFields.js";

/** On this text each table saves comparisons over the one before. */
export const SAVING_EXAMPLE = { word: "aaaab", text: "aaacaaaab" };

export function Totals(props: ViewProps & { shot: SearchShot }): JSX.Element {
  const { shot, full } = props;
  const ruler = useRef<HTMLDivElement>(null);
  const { width } = useSize(ruler, { width: 240, height: 0 });
  return (
    <div class="card totals">
      <PanelHeading heading={totalsHeading(shot)} />
      <div class="aside">
        <div ref={ruler}>
          <Still scene={totalsScene(shot, width)} />
        </div>
        {full && shot.course.outline.method !== "own" && <Saving {...props} />}
      </div>
    </div>
  );
}

function Saving({ editor, settings, shot }: ViewProps & { shot: SearchShot }): JSX.Element {
  const say = settings.words.searching;
  const { pair, method, saving } = shot.course.outline;
  const names = { plain: shot.name(pair.plain), strong: shot.name(pair.strong) };
  const other = method === "plain" ? pair.strong : pair.plain;
  const editable = !settings.readonly;
  const sum = (wanted: Method): number => shot.frame.tallies.find((it) => it.method === wanted)?.sum ?? 0;
  const savesNothing = shot.atEnd && saving === undefined;
  // Only the strong search has the slide that saves.
  const showSaving = (entry: number): void =>
    method === "strong" ? editor.goTo({ entry }) : switchConvention(editor, pair.strong, `${entry}`);
  return (
    <>
      <p>
        {say.savingIdea(names)} {savesNothing && say.noSaving(names)}
      </p>
      {shot.atEnd && sum("no-table") < sum("plain") && <p class="note">{say.stopsEarly}</p>}
      <div class="offers">
        {saving !== undefined && (editable || method === "strong") && (
          <Offer name={say.showSaving(names)} onClick={() => showSaving(saving)} />
        )}
        {editable && savesNothing && settings.values.trim() === "" && (
          <Offer name={say.savingExample} onClick={() => editor.edit(SAVING_EXAMPLE, "typed")} />
        )}
        {editable && (
          <Offer
            name={say.searchWith({ name: shot.name(other) })}
            onClick={() => switchConvention(editor, other)}
          />
        )}
      </div>
    </>
  );
}
