// What every view is given.

import type { Settings } from "../model/settings.js";
import type { Editor } from "./editor.js";

export interface ViewProps {
  editor: Editor;
  settings: Settings;
  /** Whether to offer what a figure in somebody's notes does without: the convention and its definition. */
  full: boolean;
}
