// The verdict, with what the user can do about it.

import type { ComponentChildren, JSX } from "preact";
import type { Span } from "../core.js";
import type { Picture } from "../model/picture.js";
import { verdictOf } from "../narrate/verdict.js";
import { shorten, signed } from "../words/format.js";
import { Diagnosis } from "./Diagnosis.js";

const SIGNS = { good: "✓ ", bad: "✕ ", neutral: "" };
const CONTEXT = 24;

interface Props {
  picture: Picture;
  text: string;
  /** Absent if the values cannot be changed. */
  onEnter?: ((value: number) => void) | undefined;
  onPoint?: (span: Span) => void;
  /** Leaves the steps. Absent if none is on show. */
  onResult?: (() => void) | undefined;
  /** Under an exercise's mark it is neither green nor red, and offers no values. */
  muted?: boolean;
  /** Buttons that offer a way on. */
  children?: ComponentChildren;
}

function Excerpt({ text, span: [start, end] }: { text: string; span: Span }): JSX.Element {
  const before = text
    .slice(Math.max(0, start - CONTEXT), start)
    .split("\n")
    .at(-1);
  const [after] = text.slice(end, end + CONTEXT).split("\n");
  return (
    <code>
      {before}
      <mark>{shorten(text.slice(start, end)) || " "}</mark>
      {after}
    </code>
  );
}

export function VerdictBar({
  picture,
  text,
  onEnter,
  onPoint,
  onResult,
  muted,
  children,
}: Props): JSX.Element {
  const { headline, detail, offer, ...verdict } = verdictOf(picture, !/\S/.test(text));
  const { analysis, words, atEnd } = picture;
  const tone = muted ? "neutral" : verdict.tone;
  const { report, fault, pending } = analysis.view;
  return (
    <div class={`card verdict ${tone}`} data-stepping={onResult && (atEnd ? "done" : "waiting")}>
      <div class="words">
        <div role="status" aria-live={atEnd ? "polite" : "off"}>
          <p class="headline">
            <span aria-hidden="true">{SIGNS[tone]}</span>
            {headline}
          </p>{" "}
          <p>{detail}</p>{" "}
          {atEnd &&
            analysis.report.notes.map((note) => (
              <p key={note} class="note">
                {note}
              </p>
            ))}
        </div>
        {atEnd && !muted && (
          <Diagnosis
            mistakes={analysis.report.diagnosis.map(({ mistake }) => mistake)}
            convention={analysis.report.convention}
            words={words}
          />
        )}
        <div class="offers" hidden={!atEnd}>
          {report.error && fault && pending === null && (
            <button type="button" title={words.frame.showMeHint} onClick={() => onPoint?.(fault)}>
              {words.frame.showMe} <Excerpt text={text} span={fault} />
            </button>
          )}
          {children}
        </div>
      </div>
      {offer && !muted && (
        <fieldset class="allowed" aria-label={offer.name}>
          <span aria-hidden="true">{offer.name}</span>
          {offer.values.map((value, index) =>
            onEnter ? (
              // Keyed by place, so that the focus stays on a button whose value changes.
              <button
                key={index}
                type="button"
                class="value"
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => onEnter(value)}
              >
                {signed(value)}
              </button>
            ) : (
              <span key={value} class="value">
                {signed(value)}
              </span>
            ),
          )}
        </fieldset>
      )}
      {onResult && (picture.layout !== "all" || !atEnd) && (
        <button type="button" class="leave" onClick={onResult}>
          {words.verdict.showResult}
        </button>
      )}
    </div>
  );
}
