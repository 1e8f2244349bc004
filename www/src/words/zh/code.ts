import { signed } from "../format.js";
import type { Topic } from "../topic.js";

/** The position of the letter that ends a prefix of that length. */
const node = (length: string, zeroBased: boolean): string => (zeroBased ? `${length}−1` : length);

export const code: Topic<"code"> = {
  name: "伪代码",
  marked: ({ number, line }) => `当前是第 ${number} 行：${line}`,
  unmarked: "没有标出任何一行。",
  againstWord: "若该值与模式串不符：拒绝",
  constant: ({ first }) => `首项只接受 ${signed(first)}`,
  pi: {
    title: "检查一个值",
    key: "v 是位置 i 的值；d′ 是在 T′ 中的深度",
    lines: ({ zeroBased }) => ({
      attach: `父结点 f = π[i−1]${zeroBased ? "" : "+1"}；在 T 中把 i 挂到 f 下`,
      copy: "bits[i] = bits[f]",
      clear: `清除 bits[i] 的第 d′[${node("π[f]", zeroBased)}] 位`,
      set: "bits[i] 的第 d′[f] 位设为 1",
      range: `v 越界：拒绝；v = 0 或 ${zeroBased ? "f+1" : "f"}：转 9`,
      ancestorTest: `检验 1：${node("v", zeroBased)} 在 T 中是 i 的祖先，否则拒绝`,
      childTest: `检验 2：d′[${node("v", zeroBased)}] ≠ d′[通向 i 的孩子]，否则拒绝`,
      bitTest: `检验 3：bits[i] 的第 d′[${node("v", zeroBased)}] 位为 1，否则拒绝`,
      letter: `字符 i = 字符 ${node("v", zeroBased)}；若 v = 0，另取一个`,
      attachStrong: "把 i 加入 T′，接受",
    }),
  },
  strong: {
    title: "调整最后的斜坡",
    key: "下移使它降低；拆分使它结束并另起一段",
    lines: {
      quick: "快速检查：新值相符则接受",
      height: "高度查询：找出相对斜坡最高的值",
      above: "若它高于斜坡：拒绝",
      compare: "取值查询：比较各值与副本",
      mismatch: "在斜坡上，且不一致：拒绝",
      split: "在斜坡上，且一致：拆分；转 2",
      drop: "低于斜坡，且不一致：下移；转 2",
      lowest: "已无法再下移：拒绝",
      settle: "全部相符：字符种类够用则接受",
    },
  },
  word: {
    title: "求 π",
    key: "k 是相等前后缀的长度",
    lines: ({ zeroBased }) => ({
      extend: `从 k = π[i−1] 起，比较字符 ${zeroBased ? "k" : "k+1"} 与字符 i`,
      fallBack: `若不同且 k > 0：k = π[${zeroBased ? "k−1" : "k"}]，再比较`,
      write: "相同则 π[i] = k+1，否则为 0",
    }),
  },
};
