import { signed } from "../format.js";
import type { Facts, Topic } from "../topic.js";
import { list, quote } from "./grammar.js";

type Steps = Topic<"piSteps">;

const claim = ({ here, value }: Facts<Steps["zero"]>): string => `π[${here}] = ${signed(value)}`;
const mustDiffer = ({ here, taken }: Facts<Steps["noLetterLeft"]>): string =>
  `为了不延长任何相等前后缀，第 ${here} 个字符不能是${list(taken.map(quote))}`;

export const piSteps: Steps = {
  root: ({ here }) => `第 ${here} 个字符之前没有字符，所以结点 ${here} 是 T 的根。`,
  attach: ({ here, length, father }) =>
    `目前的最长相等前后缀长度为 ${length}，其后是第 ${father} 个字符，所以在 T 中把结点 ${here} 挂到结点 ${father} 下。`,
  copy: ({ here, father, copied }) =>
    `结点 ${here} 复制父结点 ${father} 的候选值：${list(copied) || "一个也没有"}。`,
  clearNothing: ({ father }) =>
    `π[${father}] 为 0，第 ${father} 个字符与各候选值的字符都不同，无需清除任何位。`,
  clear: ({ father, node, letter, value, bit }) =>
    `第 ${father}、${node} 个字符都是${quote(letter)}，较长的相等前后缀优先，所以排除 ${value}：清除第 ${bit} 位。`,
  set: ({ length, father, bit }) =>
    `最长相等前后缀总可以延长到 ${length}，而结点 ${father} 在 T′ 中的深度为 ${bit}，所以把第 ${bit} 位设为 1。`,
  firstNotZero: (facts) => `拒绝 ${claim(facts)}：单个字符的相等前后缀只有空串，长度为 0。`,
  outOfRange: (facts) => `拒绝 ${claim(facts)}：此处相等前后缀的长度只能在 0 到 ${facts.most} 之间。`,
  needsTests: (facts) => `${claim(facts)} 既不是 0，也不是最大可能值 ${facts.most}，所以须通过三项检验。`,
  zero: (facts) => `${claim(facts)} 无需检验：取一个不延长任何相等前后缀的字符就得到 0。`,
  grows: (facts) => `${claim(facts)} 无需检验：最长相等前后缀正好延长一个字符。`,
  isAncestor: ({ here, node, length }) =>
    `检验 1 通过：在 T 中结点 ${node} 是结点 ${here} 的祖先，所以有长度为 ${length} 的相等前后缀可供延长。`,
  noAncestor: ({ here, node, length }) =>
    `检验 1 未通过：在 T 中结点 ${node} 不是结点 ${here} 的祖先，所以没有长度为 ${length} 的相等前后缀可供延长。`,
  childDiffers: ({ node, child, letter, other }) =>
    `检验 2 通过：结点 ${node} 与其孩子 ${child} 在 T′ 中的深度不同，所以字符也不同，分别是${quote(letter)}和${quote(other)}。`,
  childWins: ({ node, child, letter }) =>
    `检验 2 未通过：结点 ${node} 与其孩子 ${child} 在 T′ 中的深度相同，所以字符都是${quote(letter)}，较长的相等前后缀优先。`,
  bitSet: ({ bit, letter }) =>
    `检验 3 通过：第 ${bit} 位为 1，所以更长的相等前后缀之后都不是${quote(letter)}。`,
  bitClear: ({ bit, rival, letter }) =>
    `检验 3 未通过：第 ${bit} 位为 0，因为结点 ${rival} 的字符也是${quote(letter)}，较长的相等前后缀优先。`,
  copiedLetter: ({ here, length, source, letter }) =>
    `相等前后缀的长度为 ${length}，所以第 ${here} 个字符与第 ${source} 个相同，是${quote(letter)}。`,
  firstLetter: ({ here, letter }) => `第 ${here} 个字符可以任取，这里取${quote(letter)}。`,
  freshLetter: (facts) => `${mustDiffer(facts)}，所以取${quote(facts.letter)}。`,
  noLetterLeft: (facts) => `${mustDiffer(facts)}，而字符种类已达上限。`,
  strongRoot: ({ here, letter }) =>
    `在 T 中，${here} 没有字符不是${quote(letter)}的祖先，所以结点 ${here} 是 T′ 的一个根。`,
  attachStrong: ({ here, letter, father }) =>
    `在 T 中，${here} 的祖先里字符不是${quote(letter)}的最近一个是 ${father}，所以在 T′ 中把结点 ${here} 挂到它下面。`,
};
