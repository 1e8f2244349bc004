// The element when it checks a table.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Convention, core, type Span } from "../core.js";
import { Picture } from "../model/picture.js";
import type { Attributes, Settings } from "../model/settings.js";
import { Explorer } from "../panels/Explorer.js";
import type { Editor } from "./editor.js";
import { Fields } from "./Fields.js";
import { Help } from "./Help.js";
import { Toolbar } from "./Toolbar.js";
import { VerdictBar } from "./VerdictBar.js";

/** The offer to rewrite `text`, which was valid in the convention that the user has just left. */
interface Conversion {
  text: string;
  from: Convention;
  to: Convention;
  result: Attributes;
}

export function Checker({ editor, settings }: { editor: Editor; settings: Settings }): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [helping, setHelping] = useState(false);
  const [conversion, setConversion] = useState<Conversion>();
  const { analysis } = editor;
  const { report } = analysis;
  const full = settings.panels === undefined;
  const editable = !settings.readonly;
  const offered =
    conversion?.text === settings.values && conversion.to === report.convention ? conversion : undefined;

  const strayWord = /^\s*(\p{L}{2,})\s*$/u.exec(settings.values)?.[1];

  const readAs = (convention: Convention): void => editor.set({ convention, step: undefined });
  const switchTo = (to: Convention): void => {
    const from = offered?.from ?? report.convention;
    const convertible = (offered || analysis.view.report.valid) && from !== to;
    const converted =
      convertible &&
      (report.word === null ? core().convert(analysis.values, from, to) : core().table(report.word, to));
    setConversion(
      converted ? { text: settings.values, from, to, result: editor.plain(converted) } : undefined,
    );
    readAs(to);
  };
  const point = ([start, end]: Span): void => {
    field.current?.setSelectionRange(start, end);
    field.current?.focus();
  };

  return (
    <>
      {full && (
        <Toolbar
          convention={report.convention}
          zeroBased={settings.zeroBased}
          onConvention={editable ? switchTo : undefined}
          onIndexBase={(base) => editor.set({ "index-base": base })}
        >
          <button type="button" aria-expanded={helping} onClick={() => setHelping(!helping)}>
            How to read this
          </button>
        </Toolbar>
      )}
      {full && helping && <Help analysis={analysis} settings={settings} />}
      <Fields editor={editor} settings={settings} analysis={analysis} field={field} full={full} />
      <VerdictBar
        picture={new Picture(analysis, settings)}
        text={settings.values}
        onEnter={editable ? (value) => editor.enter(value) : undefined}
        onPoint={point}
      >
        {offered && (
          <button type="button" class="primary" onClick={() => editor.edit(offered.result, "typed")}>
            Convert the table from {offered.from} to {offered.to}
          </button>
        )}
        {editable && strayWord && (
          <button
            type="button"
            class="primary"
            onClick={() => editor.edit({ values: "", word: strayWord }, "typed")}
          >
            Use it as the word
          </button>
        )}
        {report.fits.length > 0 && !offered && (
          <span>It is valid in another convention{editable ? ":" : `: ${report.fits.join(", ")}.`}</span>
        )}
        {editable &&
          !offered &&
          report.fits.map((convention) => (
            <button key={convention} type="button" onClick={() => readAs(convention)}>
              Read as {convention}
            </button>
          ))}
      </VerdictBar>
      <Explorer
        analysis={analysis}
        settings={settings}
        host={editor.host}
        onStep={(name) => editor.goTo(name)}
      />
    </>
  );
}
