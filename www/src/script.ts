// The entry point of dist/kmp-validator.js.

import { defineElement } from "./element/element.js";

export type { Answer, KmpValidatorElement } from "./element/types.js";

defineElement();
