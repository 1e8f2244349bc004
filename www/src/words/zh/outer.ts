import { page } from "./page.js";
import { share } from "./share.js";
import { teach } from "./teach.js";

export const zh = { page, share, teach };
