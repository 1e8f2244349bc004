// The settings that are seldom changed: panels, position base, alphabet bound and theme.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { pictureOf } from "../model/picture.js";
import { type PanelName, panelNames, type Settings } from "../model/settings.js";
import { panels, shownPanels } from "../scene/panels.js";
import type { Editor } from "./editor.js";

interface Props {
  editor: Editor;
  settings: Settings;
  /** Hears that the reader, and not the host, is about to choose the panels. */
  onPanels(): void;
}

function PanelChoice({ editor, settings, onPanels }: Props): JSX.Element {
  const { words } = settings;
  const picture = pictureOf(editor.analysis, settings);
  const shown = shownPanels(picture, settings.panels);
  const toggle = (name: PanelName): void => {
    const chosen = panelNames.filter((other) => shown.includes(other) !== (other === name));
    onPanels();
    editor.set({ view: "check", panels: chosen.join(" ") });
  };
  return (
    <fieldset>
      <legend>{words.frame.panels}</legend>
      {panelNames.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={shown.includes(name)}
            disabled={shown.length === 1 && shown[0] === name}
            onChange={() => toggle(name)}
          />
          {name === "code" ? words.code.name : panels[name].heading(picture).title}
        </label>
      ))}
      <button
        type="button"
        aria-disabled={picture.layout !== "all" && !settings.panels}
        onClick={() => editor.set({ view: "check", panels: undefined })}
      >
        {words.frame.followTask}
      </button>
    </fieldset>
  );
}

function Choices(props: Props): JSX.Element {
  const { editor, settings } = props;
  const say = settings.words.frame;
  const checking = !settings.exercise && (settings.view ?? "check") === "check";
  return (
    <div class="card popup">
      {checking && <PanelChoice {...props} />}
      <label class="setting">
        {say.base}
        <select
          value={settings.zeroBased ? "0" : "1"}
          onChange={(event) => editor.set({ "index-base": event.currentTarget.value })}
        >
          <option>1</option>
          <option>0</option>
        </select>
      </label>
      {checking && (
        <label class="setting">
          {say.bound}
          <input
            type="number"
            placeholder={say.noBound}
            min={1}
            readOnly={settings.readonly}
            value={editor.host.getAttribute("max-letters") ?? ""}
            onInput={(event) =>
              editor.edit({ "max-letters": event.currentTarget.value || undefined }, "typed")
            }
          />
        </label>
      )}
      <label class="setting">
        {say.theme}
        <select value={settings.theme} onChange={(event) => editor.set({ theme: event.currentTarget.value })}>
          {Object.entries(say.themes).map(([theme, name]) => (
            <option key={theme} value={theme}>
              {name}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}

export function ViewMenu(props: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = menu.current;
    if (!open || !element) return;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = (event: Event): void => setOpen(event.composedPath().includes(element));
    const dismiss = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      element.querySelector("button")?.focus();
      setOpen(false);
    };
    element.ownerDocument.addEventListener("pointerdown", leave, { signal });
    // A move of the focus within a shadow root is not heard outside it.
    for (const scope of [element.ownerDocument, element.getRootNode()])
      scope.addEventListener("focusin", leave, { signal });
    element.addEventListener("keydown", dismiss, { signal });
    return () => listening.abort();
  }, [open]);

  return (
    <div ref={menu} class="menu">
      <button type="button" class="drops" aria-expanded={open} onClick={() => setOpen(!open)}>
        {props.settings.words.frame.view}
      </button>
      {open && <Choices {...props} />}
    </div>
  );
}
