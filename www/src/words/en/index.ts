// English. An entry is a whole sentence or label, or a function from plain facts to one.

import { lesson } from "./lesson.js";
import { practice } from "./practice.js";
import { proofs } from "./proofs.js";
import { reading } from "./reading.js";
import { settings } from "./settings.js";
import { share } from "./share.js";
import { views } from "./views.js";

export const en = {
  /** For the `lang` attribute of what is drawn, and for the sentences that the core makes. */
  lang: "en",
  lesson,
  practice,
  proofs,
  reading,
  settings,
  share,
  views,
};
