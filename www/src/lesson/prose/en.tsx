// All that a reader of the lesson sees in English. A translation is a copy of this file, listed in index.ts.
// The examples that it speaks of are set in ../chapters.ts.

import type { Convention } from "../../core.js";
import { count, grouped, quote } from "../../words/en/grammar.js";

type Overlap = { slide: number; start: string; end: string; length: number; fits: boolean };

const chapters = {
  slow: {
    title: "Searching the slow way",
    text: (
      <>
        <p>
          You have a short word, the <b>pattern</b>, and want every place where it stands in a long{" "}
          <b>text</b>.
        </p>
        <p>
          The obvious way: lay the pattern under the text, and compare letters from the left. When two differ,
          slide the pattern one place to the right, and start again from its first letter.
        </p>
        <p>The figure has just met its first mismatch. The ▶ button takes one more step.</p>
      </>
    ),
    ask: "When this search is over, how often will letter 4 of the text have been compared?",
    because:
      "Every try reads it again. With m letters in the pattern, the slow way may read each letter of the text m times.",
  },
  slide: {
    title: "Slide further",
    text: (
      <>
        <p>
          A mismatch is not a total loss. Here five letters of the pattern <code>ababac</code> matched before
          the sixth failed. So we know five letters of the text without looking at them again: they are{" "}
          <code>ababa</code>.
        </p>
        <p>
          A slide that disagrees with those five cannot lead to a match, so we need not try it. This is the
          whole idea of Knuth, Morris and Pratt, or <b>KMP</b>.
        </p>
      </>
    ),
    ask: "What is the shortest slide at which the pattern agrees with all the known letters above it?",
    because:
      "Then “aba” is under “aba”. Those three letters need no comparing, and the search goes on after them.",
  },
  borders: {
    title: "Borders",
    text: (
      <>
        <p>
          The text played no part in that. We slid the matched letters under <em>themselves</em>, until their
          start lay under their end.
        </p>
        <p>
          A start of a word is called a <b>prefix</b>, and an end a <b>suffix</b>. A <b>border</b> is both at
          once, and shorter than the word. So <code>ababa</code> has the borders <code>aba</code> and{" "}
          <code>a</code>. The empty word, of length 0, counts as one too.
        </p>
        <p>The longest border gives the shortest slide, which is the safe one.</p>
      </>
    ),
    ask: "How long is the longest border of “abaabaa”?",
    because: "It is “abaa”. Its two copies overlap, which is allowed; the whole word is not.",
  },
  table: {
    title: "The table π",
    text: (
      <>
        <p>
          A mismatch can come after any number of matched letters. So before searching, KMP finds the longest
          border of every prefix of the pattern, and writes its length down.
        </p>
        <p>
          This is the <b>failure table</b> π, read “pi”:{" "}
          <b>π[i] is the length of the longest border of the first i letters.</b>
        </p>
        <p>
          For example π[4] = 2 here, because <code>abab</code> starts and ends with <code>ab</code>.
        </p>
      </>
    ),
    ask: "What is π[5]?",
    because: "The first five letters are “ababa”, whose longest border is “aba”.",
  },
  build: {
    title: "Building π",
    text: (
      <>
        <p>
          There is no need to try every slide. A border that ends at a new letter is an old border with that
          letter added. So take the longest old border, and see whether the letter after it is the new letter.
          If so, the border grows by 1.
        </p>
        <p>
          If not, <b>fall back</b> to the next shorter border, and test that. The table already knows it:
          after a border of length k comes its own longest border, of length π[k]. If even the empty border
          fails, write 0.
        </p>
      </>
    ),
    ask: "So far “aabaa” has the border “aa”, and the next letter is “a”. What is π[6]?",
    because:
      "“aa” is followed by “b”, so it fails. Its own border “a” is followed by “a”, and grows to “aa”.",
  },
  fill: {
    title: "Your turn: build a table",
    text: (
      <p>
        Go from left to right. At each letter, try to grow the last border, and fall back until one grows or
        none is left.
      </p>
    ),
    ask: "Fill in π for this word, and check your answer.",
  },
  search: {
    title: "Searching with π",
    text: (
      <>
        <p>
          Now the search never goes back in the text. When a mismatch comes after k matched letters, π[k] of
          them stay matched. So the pattern slides by k − π[k], and the same letter of the text is compared
          again. After a whole match it slides in the same way.
        </p>
        <p>
          Each comparison either moves on in the text or slides the pattern, and neither can happen more than
          n times in a text of n letters. So there are at most 2n comparisons.
        </p>
      </>
    ),
    ask: "Five letters have matched, and the sixth has failed. How far does the pattern slide?",
    because: "π[5] = 2 letters stay matched, and 5 − 2 = 3.",
  },
  doomed: {
    title: "Tries that are bound to fail",
    text: (
      <>
        <p>
          π forgets one thing: which letter failed. Here an <code>a</code> of the pattern has failed against a{" "}
          <code>c</code>. After the slide, π may well set another <code>a</code> against that <code>c</code>.
        </p>
        <p>
          The <b>strong table</b> π′, read “pi prime”, skips such tries. The rows under the picture count the
          comparisons with each table.
        </p>
      </>
    ),
    ask: "How often will the search with π compare the “c”, in all?",
    because: "Three of those repeat “a” against “c”. With π′ the pattern slides past it at once.",
  },
  strong: {
    title: "Building π′",
    text: (
      <>
        <p>
          Entry i is used when letter i + 1 fails. Then π tries the letter after the longest border, which has
          length k = π[i]. So compare those two letters.
        </p>
        <p>
          If they <b>differ</b>, the try is worth making: π′[i] = k. If they are the <b>same</b>, it would
          fail too, so do what its failure would do: π′[i] = π′[k].
        </p>
        <p>When k is 0 and the letters are the same, nothing is left to try. That is written −1.</p>
      </>
    ),
    ask: "π[3] = 1. Compare letter 4 with letter 2: what is π′[3]?",
    because: "Both are “b”, so π′[3] copies π′[1].",
  },
  conventions: {
    title: "The same table in other books",
    text: (
      <>
        <p>
          Three books may print three different tables for one word. Nearly all are π or π′, moved one place
          to the right or raised by 1.
        </p>
        <p>
          Exams often ask for the pair <b>one-based next</b> and <b>nextval</b>, which are π and π′ with both
          changes. Before you call a table wrong, find out which one its author meant.
        </p>
      </>
    ),
    ask: "Type a word from your own course, and find the row that agrees with your book.",
  },

  valid: {
    title: "Is this a table?",
    text: (
      <>
        <p>
          You now know KMP. The rest of this lesson turns it round: here are some numbers; is there any word
          whose π they are?
        </p>
        <p>
          Each value says something about the letters. A value v at position i says that the last v letters
          repeat the first v, and that no longer border exists. A 0 calls for a letter that extends no border.
        </p>
        <p>
          So try to spell a word as you read. If two values demand opposite things of one letter, no word
          exists.
        </p>
      </>
    ),
    ask: "Spell a word for 0 0 1 2 2. At which position do you get stuck?",
    because:
      "The first four values force “abab”. A border of 2 at the next letter would be “ab”, but letter 4 is “b”.",
  },
  tree: {
    title: "The tree T",
    text: (
      <>
        <p>
          Which values can come at position i? Only 0, or an old border grown by 1. A tree lists them all.
        </p>
        <p>
          Make each position i a node, and hang it under node π[i − 1] + 1, its <b>father</b>. That is the
          letter after the longest old border. The father’s father follows the next shorter border, and so on
          up to the root, 1.
        </p>
        <p>
          So walking up T is falling back, and{" "}
          <em>a value other than 0 must be an ancestor of its position</em>. Steps that speak of bits or of T′
          are explained later.
        </p>
      </>
    ),
    ask: "Under which node will position 5 hang?",
    because:
      "π[4] + 1 = 3. Its ancestors are 3 and 1, so no larger value, and not 2, can stand there. The next chapter rules out 1 too.",
  },
  candidates: {
    title: "Candidates",
    text: (
      <>
        <p>
          Being an ancestor is not enough. The value v says that the new letter equals letter v. If a nearer
          ancestor has that letter too, its longer border grows as well, and π is not v.
        </p>
        <p>
          So each letter on the way up gives one value: the nearest ancestor that has it. These are the{" "}
          <b>candidates</b>. And 0 is always possible, by a letter that no ancestor has.
        </p>
      </>
    ),
    ask: "Above node 9 are 6 (“b”), 3 (“b”), 2 (“a”) and 1 (“a”). Besides 6 and 0, which value may stand at position 9?",
    because: "It is the nearest “a”. The 3 in the figure is impossible, since 6 takes the “b” first.",
  },
  spot: {
    title: "Your turn: find the fault",
    text: (
      <p>
        Spell the word as you read. At each position list the old borders, and the letter that follows each.
      </p>
    ),
    ask: "Find the first value that no word can have.",
  },
  forest: {
    title: "The forest T′",
    text: (
      <>
        <p>
          Walking up T can be slow: for <code>aaaa…</code> it is one long path. But in a run of equal letters
          only the nearest can be a candidate.
        </p>
        <p>
          So hang each node under its nearest ancestor with <em>another</em> letter, or make it a root if
          there is none. This is the forest T′. It is π′ again: the father of i is π′[i − 1] + 1.
        </p>
        <p>Three steps up T′ at least halve the position, so its depth grows only like log n.</p>
      </>
    ),
    ask: "Node 6 is a “b”, and in T it will hang under 3. Under which node will it hang in T′?",
    because: "Node 3 is a “b” too, so it is skipped. The next ancestor, 2, is an “a”.",
  },
  bits: {
    title: "Candidates as bits",
    text: (
      <>
        <p>
          The candidates of one position all lie at different depths of T′. So one bit for each depth can hold
          the set, and all the bits fit in one machine word.
        </p>
        <p>
          A node’s set is nearly its father’s. <b>Copy</b> the father’s bits. <b>Clear</b> the bit of the
          father’s own value, since the father has the same letter and is nearer. <b>Set</b> the father’s bit.
        </p>
        <p>That is why a value can be checked in constant time, however long the table.</p>
      </>
    ),
    ask: "The father of position 7 is 4, whose value is 1 and whose candidates are 2 and 1. How many bits will position 7 have set?",
    because: "Copy 2 and 1, clear 1, set 4: the candidates are 4 and 2.",
  },
  slopes: {
    title: "Checking π′: slopes",
    text: (
      <>
        <p>
          π′ is harder to check, since it hides π. Plot π and you see <b>slopes</b>, along which one border
          grows. At the top of a slope π′ equals π. Before it, π′ lies lower and copies an earlier value.
        </p>
        <p>
          So keep the highest π that fits so far. Only its last slope is in doubt. If a value lies on that
          slope, the slope ends there: a <b>split</b>. If the values under it are not the right copies, it
          must <b>drop</b> to a shorter border. If a value lies above it, no word exists.
        </p>
      </>
    ),
    ask: "Press ▶ to read the last value, and go on to the end. Watch the last slope drop and split.",
  },

  counts: {
    title: "How many tables are there?",
    text: (
      <>
        <p>
          After the first position there are always at least two choices, 0 and the father. So there are at
          least 2<sup>n − 1</sup> tables of length n, and words of two letters give exactly that many.
        </p>
        <p>More letters add tables only slowly.</p>
      </>
    ),
    ask: "How long is the shortest π table that needs a third letter? The counts can tell you.",
    because: "It is 0 0 1 0, the table of “abac”. A fourth letter is first needed at length 8.",
  },
  memory: {
    title: "How much must a checker remember?",
    text: (
      <>
        <p>
          Could it forget most of what it has read? No. For any two tables of one length, some ending is valid
          after one and impossible after the other. So it needs a different state for each of the 2
          <sup>n − 1</sup> or more tables, and that takes about <b>one bit a value</b>.
        </p>
        <p>
          Two of our checkers aim at this bound. <code>compact</code> takes about log log n bits a value,
          times a constant, and a fixed number of steps for each. <code>unary</code> writes only how far each
          value falls, in about two bits a value, but one value may take longer.
        </p>
      </>
    ),
    ask: "Change P or Q, and try to find two tables that no ending tells apart.",
  },
  engines: {
    title: "Time against memory",
    text: (
      <>
        <p>
          The <b>delay</b> is the most steps that one value takes. <code>bits</code>, which you have just met,
          and <code>compact</code> keep it constant. <code>sets</code> keeps the candidates as lists, and{" "}
          <code>unary</code> walks up T for them: both are quick on the whole, but their delay can grow like
          log n.
        </p>
        <p>
          <code>slopes</code> checks π′: one value can take long, but the total is linear.
        </p>
      </>
    ),
    ask: "Go from 1,000 values to 1,000,000. Whose delay grows, and whose stays the same?",
  },
};

const recipes: Record<Convention, string> = {
  pi: "also called lps or prefix function",
  "pi-minus-one": "each π less 1",
  next: "−1, then π",
  "next-one-based": "each next plus 1",
  "pi-padded": "0, then π",
  strong: "π without the tries that must fail",
  "strong-next": "−1, then π′",
  nextval: "each strong next plus 1",
  restricted: "π′, with 0 for −1",
};

const figures = {
  sliding: {
    slide: "Slide",
    copy: "its copy",
    inSearch: ({ slide, start, end, length, fits }: Overlap) => {
      if (length === 0)
        return `Slid by ${slide}, the pattern is past all the known letters. It may have skipped a match.`;
      return fits
        ? `Slid by ${slide}, the pattern has ${quote(start)} under ${quote(end)}. A match could start here.`
        : `Slid by ${slide}, the pattern has ${quote(start)} under ${quote(end)}. No match can start here.`;
    },
    inWord: ({ slide, start, end, length, fits }: Overlap) => {
      if (length === 0) return `Slid by ${slide}, nothing overlaps. This is the empty border.`;
      return fits
        ? `Slid by ${slide}: ${quote(start)} is both a prefix and a suffix, so it is a border, of length ${length}.`
        : `Slid by ${slide}: the prefix ${quote(start)} is not the suffix ${quote(end)}, so it is no border.`;
    },
    limit: ({ most }: { most: number }) => `Type a word of 1 to ${most} letters.`,
  },
  conventions: {
    name: "Name",
    madeFrom: "What it is",
    recipes,
    cut: ({ most }: { most: number }) => `These are the tables of the first ${most} letters.`,
  },
  counts: {
    tables: "Tables",
    upTo: "Up to length",
    caption: "Valid tables, by the most letters allowed",
    length: "Length",
    letters: ({ letters }: { letters: number }) => count(letters, "letter"),
    any: "any",
    done: "Counted just now, by trying every allowed value at every position.",
  },
  bound: {
    table: ({ name }: { name: string }) => `Table ${name}`,
    invalid: ({ name, problem }: { name: string; problem: string }) =>
      `${name} is not a valid table. ${problem}`,
    tooLong: ({ name, most }: { name: string; most: number }) =>
      `${name} is too long to draw: keep to ${most} values.`,
    unequal: ({ p, q }: { p: number; q: number }) =>
      `P has ${count(p, "value")} and Q has ${q}. Give them the same length.`,
    same: "The two tables are equal, so nothing tells them apart.",
    valid: "✓ valid",
    impossible: "✕ impossible",
    why: (facts: { position: number; last: number; accepting: string; rejecting: string }) =>
      `They first differ at position ${facts.position}. The dashed ending spells the start of the word again, up to there. In ${facts.rejecting}, letters ${facts.position} and ${facts.last} are equal, so the last border would be longer than the ending says. In ${facts.accepting} they differ.`,
    least: "the lower bound",
    done: ({ values }: { values: number }) =>
      `Measured just now, on the table of ${grouped(values)} random letters a and b.`,
  },
  engines: {
    word: "Word",
    values: "Values",
    families: {
      ruler: "ruler: abacabad…",
      constant: "one letter: aaaa…",
      fibonacci: "Fibonacci: abaababa…",
      random: "random a and b",
      echo: "echo: abaaba…ccacca…",
      plateau: "plateau: aa…abaaaa…",
      walk: "random allowed values",
    },
    engine: "Checker",
    delay: "Delay, in steps",
    bits: "Bits a value",
    time: "Time a value, ns",
    done: "Measured just now, in your browser. Shorter bars are better.",
  },
  progress: {
    waiting: "This is worked out when it comes into view.",
    working: "Working…",
    failed: "This figure needs a web worker, which is blocked here.",
  },
};

export const en = {
  lang: "en",
  title: "KMP, from the first comparison",
  opening: ({ tool }: { tool: string }) => (
    <p>
      How do you find a word in a text without ever stepping back? This lesson assumes nothing. Each chapter
      has one idea, one live figure and one thing to predict or try. The first part is all that most courses
      need. For your own words and tables there is <a href={tool}>the full tool</a>.
    </p>
  ),
  contents: "Contents",
  parts: { kmp: "How KMP works", tables: "Which tables exist", costs: "What checking costs" },
  heading: ({ number, title }: { number: number; title: string }) => `${number}. ${title}`,
  predict: "Predict.",
  tryIt: "Try it.",
  right: "Right.",
  wrong: ({ answer }: { answer: string }) => `No, it is ${answer}.`,
  blocked: "This figure needs WebAssembly, which is blocked or missing here.",
  source: (
    <p>
      The checkers and the lower bound are from Paweł Gawrychowski, Artur Jeż and Łukasz Jeż, “Online
      validation of the π and π′ failure functions”, except for <code>unary</code>, which is this project’s
      own.
    </p>
  ),
  chapters,
  figures,
};
