// The text of a file, as spreadsheets save it: in UTF-8, in UTF-16, or in the code page of their country.

/** The code pages to choose from. A wrong one can spoil a name, but never a value. */
export const CODE_PAGES = [
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "gbk",
  "big5",
  "shift_jis",
  "euc-kr",
];

export interface Decoded {
  text: string;
  /** The code page, if the file is not Unicode. */
  codePage?: string;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a byte-order mark, UTF-16 shows by the zero byte of each digit, always on the same side. */
function unicodeOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const zeros = (side: number): number =>
    bytes.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [big, little] = [zeros(0), zeros(1)];
  if (Math.max(big, little) * 8 <= bytes.length) return "utf-8";
  return little > big ? "utf-16le" : "utf-16be";
}

/** Western accents stand among ASCII letters, and Chinese characters do not. */
function guessCodePage(bytes: Uint8Array): string {
  const chinese = strictly("gbk", bytes);
  return chinese && !/[a-z][^\0-~]/i.test(chinese) ? "gbk" : "windows-1252";
}

/** The text, or why there is none. `chosen` replaces the guess at a code page. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded | "empty" | "notText" {
  const unicode = strictly(unicodeOf(bytes), bytes);
  const codePage = chosen ?? guessCodePage(bytes);
  const decoded =
    unicode === undefined ? { text: new TextDecoder(codePage).decode(bytes), codePage } : { text: unicode };
  if (decoded.text.includes("\0") || decoded.text.startsWith("%PDF-")) return "notText";
  return decoded.text.trim() === "" ? "empty" : decoded;
}
