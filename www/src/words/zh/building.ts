import { signed, term } from "../format.js";
import type { Facts, Topic } from "../topic.js";
import { grouped, quote, spaced, table } from "./grammar.js";

type Building = Topic<"building">;
type Test = Omit<Facts<Building["runsOut"]>, "found">;
type Choice = Facts<Building["keep"]>;

const is = ({ name, value }: Choice["plain"]): string => `${name} = ${signed(value)}`;
const sum = (plain: Test["from"]): string =>
  plain.offset === 0
    ? is(plain)
    : `${plain.name} = ${plain.length} ${term(plain.offset)} = ${signed(plain.value)}`;
const letter = ({ position, letter }: Test["old"]): string => `第 ${position} 个字符${quote(letter)}`;

function opening({ from, first, before, border }: Test): string {
  const which = from.length === 0 ? "只有空串" : `是${quote(border)}`;
  if (first)
    return `由 ${sum(from)} 知，${quote(before)}的${from.length === 0 ? "" : "最长"}相等前后缀${which}。`;
  return from.length === 0 ? "只剩下空串。" : `再试相等前后缀${quote(border)}。`;
}

const comparison = (test: Test): string =>
  `${opening(test)}${test.from.length === 0 ? `首字符${quote(test.old.letter)}` : `它后面是${letter(test.old)}，`}与新加入的`;

const wouldTry = ({ plain, failed, instead }: Choice): string =>
  `第 ${failed.position} 个字符失配时，按 ${is(plain)} 应改用第 ${instead.position} 个字符比较。`;

export const building: Building = {
  title: ({ entry, step, steps }) => (steps === 1 ? entry : `${entry}，第 ${step}/${steps} 步`),
  previousEntry: "上一项",
  nextEntry: "下一项",
  watch: "观看求解过程",
  clickHint: "点击任一项，查看它是怎样求出的。",
  rewound: ({ position }) => `已退回到第 ${position} 项，标有“?”的项尚未求出。`,
  whole: "显示完整数组",
  lowest: ({ restarts, movesOn }) =>
    `失配时，${signed(restarts)} 表示改用模式串的首字符比较${
      movesOn === undefined ? "" : `，${signed(movesOn)} 表示模式串越过失配处`
    }。`,

  constant: ({ entry }) => `首字符之前没有字符，谈不上相等前后缀，规定 ${is(entry)}。`,
  single: ({ letter, found }) => `相等前后缀必须比串本身短，对${quote(letter)}来说只有空串：${sum(found)}。`,
  grows: (facts) =>
    `${comparison(facts)}第 ${facts.added.position} 个字符相同，所以最长相等前后缀延长为${quote(facts.grown)}：${sum(facts.found)}。`,
  fallsBack: (facts) =>
    `${comparison(facts)}${letter(facts.added)}不同，所以回退到${quote(facts.border)}的最长相等前后缀：由 ${sum(facts.next)} 知其长度为 ${facts.next.length}。`,
  runsOut: (facts) =>
    `${comparison(facts)}${letter(facts.added)}不同，已无可回退，所以 ${sum(facts.found)}。`,
  keep: (facts) =>
    `${wouldTry(facts)}${quote(facts.failed.letter)}与${quote(facts.instead.letter)}不同，值得一试：${facts.strong.name} = ${is(facts.plain)}。`,
  skip: (facts) =>
    `${wouldTry(facts)}但二者都是${quote(facts.failed.letter)}，必然再次失配。${
      facts.source
        ? `跳过它，直接按第 ${facts.instead.position} 个字符失配处理：${facts.strong.name} = ${is(facts.source)}。`
        : `已没有可试的字符，记作 ${is(facts.strong)}。`
    }`,
  last: ({ plain, strong }) => `后面没有可能失配的字符，无需跳过：${strong.name} = ${is(plain)}。`,
  movesOn: ({ sentence, value }) => `${sentence}${signed(value)} 表示模式串越过失配处。`,
  slipped: ({ sentence, given }) => `${sentence}你写的是 ${signed(given)}。`,

  table: "数组",
  current: "正在求",
  looked: "本步用到",
  pending: "尚未求出",
  word: "模式串",
  same: "相同？",
  yes: "是",
  no: "否",
  sameMeans: ({ strong }) => `“是”表示改试的字符与失配字符相同，${spaced(strong)}跳过它`,

  why: "原因",
  whyMeans: "新字符先试着接在上一个相等前后缀之后，不行再试更短的",
  length: ({ length }) => `长度 ${length}？`,
  laterLength: ({ length }) => `… 长度 ${length}？`,
  earlier: ({ tries }) => `已试过 ${grouped(tries)} 个更长的`,
  growsNote: ({ grown, prefix, found }) => [
    `${quote(grown)}是${quote(prefix)}的前缀和后缀：${sum(found)}`,
    sum(found),
    is(found),
  ],
  fallsBackNote: ({ old, added, next }) => [
    `${quote(old)}与${quote(added)}不同：按 ${is(next)} 回退，再试长度 ${next.length + 1}`,
    `回退，再试长度 ${next.length + 1}`,
    "回退",
  ],
  runsOutNote: ({ old, added, found }) => [
    `${quote(old)}与${quote(added)}不同，无可回退：${sum(found)}`,
    sum(found),
    is(found),
  ],
  keepNote: ({ plain }) => [`不同，保留 ${is(plain)}`, "保留"],
  skipNote: ({ source }) => [source ? `相同，跳过并取 ${is(source)}` : "相同，已没有可试的字符", "跳过"],
  whyDescription: ({ rows }) =>
    rows.map(({ name, letters, note }) => `${name}${quote(letters)}：${note}。`).join("") || "无需比较。",

  right: ({ name }) => `你的 ${table(name)}正确。`,
  rightSoFar: ({ lacking }) => `目前都对，还差 ${grouped(lacking)} 项。`,
  agrees: "到这里为止，你的值都对。",
  slip: ({ entry, given, right }) => `${entry} 应为 ${signed(right)}，而不是 ${signed(given)}。`,
  surplus: ({ entries }) => `你的数组太长：该模式串的数组最多有 ${grouped(entries)} 项。`,
  showWhy: "查看原因",
  harm: "用你的数组匹配",
  examPair: "显示 next 和 nextval",
  addStrong: ({ strong }) => `同时显示 ${strong}`,
  onlyPlain: ({ plain }) => `只显示 ${plain}`,
  strongIdea: ({ plain, strong }) => `${spaced(strong)}由 ${spaced(plain)}改进而来：跳过必然失配的比较。`,
};
