import type { Entry, Stretch } from "../en/strongSteps.js";
import { signed } from "../format.js";
import type { Facts, Topic } from "../topic.js";

type Steps = Topic<"strongSteps">;

const entry = ({ position, value }: Entry): string => `π′[${signed(position)}] = ${signed(value)}`;
const stretch = ({ from, to }: Stretch): string => `π′[${signed(from)}${to > from ? `…${to}` : ""}]`;
const copies = ({ source, early }: Facts<Steps["repeats"]>): string =>
  `${stretch(source)}${early ? "（数组之前的一项按 −1 计）" : " "}一致`;
const premise = ({ length, own, source }: Facts<Steps["quickPasses"]>): string =>
  `快速检查：若长度为 ${length} 的相等前后缀继续延长，π′[${own.position}] 应${source ? `等于 ${entry(source)}` : "为 −1"}`;

export const adjustments = ({ drops, splits }: { drops: number; splits: number }): string =>
  [drops > 0 && `${drops} 次下移`, splits > 0 && `${splits} 次拆分`].filter(Boolean).join("和 ");

export const strongSteps: Steps = {
  quickPasses: (facts) => `${premise(facts)}，确实如此，斜坡不变。`,
  quickFails: (facts) => `${premise(facts)}，实际却是 ${signed(facts.own.value)}，斜坡必须调整。`,
  above: ({ highest, most }) => `高度查询：${entry(highest)} 高于斜坡，该处相等前后缀的长度至多为 ${most}。`,
  touches: ({ highest }) =>
    `高度查询：${entry(highest)} 的差距为 0，落在斜坡上，所以相等前后缀到第 ${highest.position} 个字符后就不再延长。`,
  below: ({ start, highest, gap }) =>
    `高度查询：最小差距是 ${gap}，在 ${entry(highest)} 处，所以从位置 ${start} 起的值都低于斜坡，不妨碍相等前后缀继续延长。`,
  nothingToCompare: "取值查询：斜坡在起点就结束了，无需比较。",
  repeats: (facts) => `取值查询：${stretch(facts.own)} 与 ${copies(facts)}，符合相等前后缀延长的要求。`,
  differs: (facts) =>
    `取值查询：${stretch(facts.own)} 应与 ${copies(facts)}，但 ${entry(facts.found)}；斜坡使第 ${facts.letter} 个字符与第 ${facts.original} 个相同，因而要求该值是 ${signed(facts.needed)}。`,
  drop: ({ start, from, to }) =>
    `下移：第 ${start} 个字符处的相等前后缀长度不可能是 ${from}，整个斜坡下移 ${from - to}，改从下一个候选值 ${to} 开始。`,
  split: ({ end, start, head }) =>
    `拆分：到第 ${end} 个字符为止的 π 已确定；新斜坡从第 ${start} 个字符开始，取其余相等前后缀中最长的，长度为 ${head}。`,
  accepted: (facts) =>
    `经过 ${adjustments(facts)}，接受 ${entry(facts.own)}。最后的斜坡现在始于第 ${facts.start} 个字符，高度为 ${facts.head}。`,
  aboveSlope: ({ own, start }) =>
    `拒绝 ${entry(own)}：有值高于始于第 ${start} 个字符的斜坡，而斜坡只能下移。`,
  slopeMismatch: ({ own, start }) =>
    `拒绝 ${entry(own)}：始于第 ${start} 个字符的斜坡与各值不符，再下移又会低于某个值。`,
  noLowerSlope: ({ own, start }) =>
    `拒绝 ${entry(own)}：始于第 ${start} 个字符的斜坡与各值不符，而它的起点已是 0。`,
  tooManyLetters: ({ own }) => `拒绝 ${entry(own)}：斜坡都相符，但对应模式串的字符种类超过了上限。`,
  tooLow: ({ own }) => `拒绝 ${entry(own)}：π′ 的值不会小于 −1。`,
};
