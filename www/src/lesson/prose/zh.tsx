// All that a reader of the lesson sees in Simplified Chinese. It follows en.tsx.
// JSX turns a line break into a space, so paragraphs are strings, and `rich` gives them their marks.

import type { JSX } from "preact";
import { grouped, quote } from "../../words/zh/grammar.js";
import type { en } from "./en.js";

type Prose = typeof en;

/** Text in which *this* is bold, `this` is code, and ^this^ is raised. */
function rich(text: string): (string | JSX.Element)[] {
  return text.split(/(\*.+?\*|`.+?`|\^.+?\^)/).map((piece, index) => {
    const Mark = ({ "*": "b", "`": "code", "^": "sup" } as const)[piece.charAt(0)];
    return Mark ? <Mark key={index}>{piece.slice(1, -1)}</Mark> : piece;
  });
}

const paragraphs = (...texts: string[]): JSX.Element => (
  <>
    {texts.map((text) => (
      <p key={text}>{rich(text)}</p>
    ))}
  </>
);

const chapters: Prose["chapters"] = {
  slow: {
    title: "朴素的模式匹配",
    text: paragraphs(
      "给定一个较短的*模式串*，要找出它在较长的*主串*中出现的所有位置。",
      "最直接的做法是把模式串放在主串下方，从左到右逐个比较字符。一旦两个字符不同（称为*失配*），就把模式串右移一位，再从它的第一个字符重新比较。",
      "图中刚刚发生第一次失配。按 ▶ 可以再走一步。",
    ),
    ask: "匹配结束时，主串的第 4 个字符一共被比较了几次？",
    because: "每一趟都要重新读它。若模式串有 m 个字符，朴素匹配可能把主串的每个字符读 m 次。",
  },
  slide: {
    title: "移得更远",
    text: paragraphs(
      "失配并非一无所获。这里模式串 `ababac` 的前五个字符都已匹配，第六个才失配。所以不必再看，我们就知道主串的这五个字符是 `ababa`。",
      "右移后若与这五个字符不符，就不可能匹配成功，也就不必去试。这就是 Knuth、Morris 和 Pratt 提出的 *KMP* 算法的全部思想。",
    ),
    ask: "模式串至少右移几位，才能与它上方所有已知的字符相符？",
    because: "这时“aba”正对着“aba”。这三个字符无需再比较，匹配从它们之后继续。",
  },
  borders: {
    title: "相等前后缀",
    text: paragraphs(
      "刚才的推理其实与主串无关：我们只是把已匹配的部分对着*它自身*右移，直到它的开头对上它的结尾。",
      "串的开头部分称为*前缀*，结尾部分称为*后缀*。既是前缀又是后缀、且比串本身短的子串，称为*相等前后缀*。例如 `ababa` 有相等前后缀 `aba` 和 `a`。长度为 0 的空串也算一个。",
      "最长相等前后缀对应最短的右移距离，这样移才不会漏掉匹配。",
    ),
    ask: "“abaabaa”的最长相等前后缀有多长？",
    because: "它是“abaa”。前缀与后缀可以重叠，但不能是整个串。",
  },
  table: {
    title: "π 数组",
    text: paragraphs(
      "失配可能发生在匹配了任意多个字符之后。所以在匹配之前，KMP 先对模式串的每个前缀求出最长相等前后缀，并记下它的长度。",
      "这就是*失配数组* π，也叫前缀函数或部分匹配值：*π[i] 是前 i 个字符的最长相等前后缀长度。*教材中的 next 数组由它变换而来，后面会讲到。",
      "例如这里 π[4] = 2，因为 `abab` 的开头和结尾都是 `ab`。",
    ),
    ask: "π[5] 是多少？",
    because: "前五个字符是“ababa”，其最长相等前后缀是“aba”。",
  },
  build: {
    title: "求 π 数组",
    text: paragraphs(
      "不必逐一尝试每种右移。以新字符结尾的相等前后缀，一定是原有的某个相等前后缀再接上这个字符。所以先取原有的最长者，看它后面的字符是否等于新字符。若相等，长度就加 1。",
      "若不等，就*回退*到次长的相等前后缀再比较。它可以从数组中直接查到：长度为 k 的相等前后缀之后，轮到的是它自身的最长相等前后缀，长度为 π[k]。若连空串也接不上，就记 0。",
    ),
    ask: "目前“aabaa”的最长相等前后缀是“aa”，下一个字符是“a”。π[6] 是多少？",
    because: "“aa”后面是“b”，接不上。它自身的相等前后缀“a”后面是“a”，于是延长为“aa”。",
  },
  fill: {
    title: "练一练：求数组",
    text: paragraphs(
      "从左到右，对每个字符先试着延长上一个相等前后缀；不行就回退，直到能延长或无可回退为止。",
    ),
    ask: "填出这个模式串的 π 数组，再核对答案。",
  },
  search: {
    title: "用 π 数组匹配",
    text: paragraphs(
      "现在主串的指针不再回溯。若匹配了 k 个字符后失配，其中 π[k] 个仍保持匹配。所以模式串右移 k − π[k] 位，再与主串的同一个字符比较。匹配成功之后也照此右移。",
      "每次比较之后，要么主串前进一位，要么模式串右移。主串长为 n 时，二者都不超过 n 次，所以至多比较 2n 次。",
    ),
    ask: "已匹配五个字符，第六个失配。模式串应右移几位？",
    because: "有 π[5] = 2 个字符保持匹配，5 − 2 = 3。",
  },
  doomed: {
    title: "必然失配的比较",
    text: paragraphs(
      "π 忽略了一点：失配的是哪个字符。这里模式串的 `a` 与主串的 `c` 失配，而按 π 右移之后，很可能又拿一个 `a` 去和这个 `c` 比较。",
      "*改进的数组* π′ 会跳过这种比较，教材中的 nextval 就由它而来。图下方的几行统计了使用各数组时的比较次数。",
    ),
    ask: "用 π 匹配时，“c”一共被比较几次？",
    because: "其中三次都是重复拿“a”与“c”比较。用 π′ 时，模式串一次就越过了它。",
  },
  strong: {
    title: "求 π′ 数组",
    text: paragraphs(
      "第 i 项在第 i + 1 个字符失配时使用。这时 π 会改试最长相等前后缀（长度 k = π[i]）后面的那个字符。所以只需比较这两个字符。",
      "若二者*不同*，就值得一试：π′[i] = k。若二者*相同*，则必然再次失配，不如直接按它失配来处理：π′[i] = π′[k]。",
      "若 k 为 0 且两个字符相同，就没有可试的字符了，记作 −1。",
    ),
    ask: "π[3] = 1。比较第 4 个和第 2 个字符，π′[3] 是多少？",
    because: "二者都是“b”，所以 π′[3] 取 π′[1] 的值。",
  },
  conventions: {
    title: "next、nextval 与各种写法",
    text: paragraphs(
      "同一个模式串，三本书可能给出三个不同的数组。它们几乎都是把 π 或 π′ 整体右移一位，或者每项加 1 得到的。",
      "考试常考的是首项为 0 的 *next* 数组和 *nextval* 数组，它们就是把 π 和 π′ 既右移一位、又每项加 1 的结果。判定一个数组有错之前，先要弄清作者用的是哪种写法。",
    ),
    ask: "输入你课上的一个模式串，找出与你的教材一致的那一行。",
  },

  valid: {
    title: "这是合法的数组吗？",
    text: paragraphs(
      "至此你已经掌握了 KMP。下面把问题反过来：给定一列数，是否存在以它为 π 数组的模式串？",
      "每个值都对字符提出了要求。位置 i 的值 v 表示到此为止的后 v 个字符与前 v 个字符相同，而且没有更长的相等前后缀。值为 0，则要求该字符不延长任何相等前后缀。",
      "所以可以边读边构造模式串。若两个值对同一个字符的要求相互矛盾，这样的模式串就不存在。",
    ),
    ask: "试为 0 0 1 2 2 构造模式串。到哪个位置就写不下去了？",
    because: "前四个值推出“abab”。再加一个字符后，长度为 2 的相等前后缀应是“ab”，但第 4 个字符是“b”。",
  },
  tree: {
    title: "树 T",
    text: paragraphs(
      "位置 i 可以取哪些值？只能是 0，或者原有的某个相等前后缀的长度加 1。用一棵树就能把它们全部列出。",
      "把每个位置 i 作为结点，挂在它的*父结点* π[i − 1] + 1 之下，那正是原有的最长相等前后缀后面的字符。父结点的父结点则紧跟在次长的相等前后缀之后，依此类推，直到根结点 1。",
      "所以沿 T 向上走就是回退，而*非 0 的值必须是其位置的祖先*。步骤中提到的“位”和 T′ 稍后再讲。",
    ),
    ask: "位置 5 将挂在哪个结点之下？",
    because: "π[4] + 1 = 3。它的祖先是 3 和 1，所以那里不能取更大的值，也不能取 2。下一节会把 1 也排除。",
  },
  candidates: {
    title: "候选值",
    text: paragraphs(
      "仅仅是祖先还不够。值 v 表示新字符等于第 v 个字符。若更近的祖先也是这个字符，它对应的更长的相等前后缀同样会延长，π 就不是 v 了。",
      "所以向上的路径中，每种字符只给出一个值，即具有该字符的最近祖先。这些值称为*候选值*。此外 0 总是可取的，只要用一个各祖先都没有的字符。",
    ),
    ask: "结点 9 的祖先是 6（“b”）、3（“b”）、2（“a”）和 1（“a”）。除 6 和 0 以外，位置 9 还可以取哪个值？",
    because: "它是最近的“a”。图中的 3 不可能出现，因为“b”已经归 6 了。",
  },
  spot: {
    title: "练一练：找错",
    text: paragraphs("边读边构造模式串。在每个位置列出原有的各个相等前后缀，以及它们后面的字符。"),
    ask: "找出第一个不可能出现的值。",
  },
  forest: {
    title: "森林 T′",
    text: paragraphs(
      "沿 T 向上走可能很慢：对 `aaaa…` 来说，T 是一条长链。但一连串相同的字符中，只有最近的那个才可能是候选值。",
      "因此把每个结点挂到字符与它*不同*的最近祖先之下；若没有这样的祖先，就让它作根。这就是森林 T′。它其实就是 π′：i 的父结点是 π′[i − 1] + 1。",
      "沿 T′ 每向上三步，位置至少减半，所以它的深度只按 log n 增长。",
    ),
    ask: "结点 6 的字符是“b”，在 T 中将挂在 3 之下。在 T′ 中它将挂在哪个结点之下？",
    because: "结点 3 也是“b”，所以跳过。再上一个祖先 2 是“a”。",
  },
  bits: {
    title: "用二进制位表示候选值",
    text: paragraphs(
      "同一位置的各个候选值在 T′ 中的深度互不相同。所以每个深度用一个二进制位就能表示这个集合，而且一个机器字就放得下。",
      "一个结点的集合与其父结点的几乎一样。先*复制*父结点的各位；再*清除*父结点自身的值所对应的位，因为父结点的字符与之相同而且更近；最后把父结点对应的位*设为 1*。",
      "因此无论数组多长，检查一个值都只需常数时间。",
    ),
    ask: "位置 7 的父结点是 4，后者的值为 1，候选值为 2 和 1。位置 7 将有几个位是 1？",
    because: "复制 2 和 1，清除 1，加入 4：候选值是 4 和 2。",
  },
  slopes: {
    title: "检查 π′：斜坡",
    text: paragraphs(
      "π′ 更难检查，因为从中看不出 π。把 π 画成图，会看到一段段*斜坡*，每段都是一个相等前后缀在不断延长。在坡顶，π′ 等于 π；在坡顶之前，π′ 低于斜坡，且照抄前面的某个值。",
      "所以始终保留与已读各值相符的最大的 π，其中只有最后一段斜坡尚未确定。若某个值落在这段斜坡上，斜坡就到此结束，称为*拆分*。若斜坡下的值与应照抄的值不一致，斜坡就须*下移*到更短的相等前后缀。若某个值高于斜坡，则不存在这样的模式串。",
    ),
    ask: "按 ▶ 读入最后一个值并一直走到结束，观察最后的斜坡如何下移和拆分。",
  },

  counts: {
    title: "合法的数组有多少个？",
    text: paragraphs(
      "从第二个位置起，每个位置至少有两种取值：0 和父结点。所以长度为 n 的数组至少有 2^n − 1^ 个，而只含两种字符的模式串恰好给出这么多。",
      "字符种类再增加，数组的个数也只是缓慢增长。",
    ),
    ask: "需要第三种字符的 π 数组，最短有多长？可以从计数中看出来。",
    because: "它是 0 0 1 0，即“abac”的数组。到长度 8 才首次需要第四种字符。",
  },
  memory: {
    title: "检查算法至少要记住多少？",
    text: paragraphs(
      "它能忘掉读过的大部分内容吗？不能。任取两个等长的数组，总有一段后续，接在其中一个之后合法，接在另一个之后却不合法。所以对这至少 2^n − 1^ 个数组，它必须各有一个不同的状态，即大约*每个值一比特*。",
      "我们有两个引擎以这个下界为目标。`compact` 每个值约占 log log n 的常数倍比特，处理每个值的步数固定。`unary` 只记录每个值下降了多少，每个值约占两比特，但个别值可能耗时较长。",
    ),
    ask: "修改 P 或 Q，试试能否找到任何后续都无法区分的两个数组。",
  },
  engines: {
    title: "时间与空间的权衡",
    text: paragraphs(
      "*延迟*是处理一个值所需的最多步数。前面介绍的 `bits` 以及 `compact` 的延迟都是常数。`sets` 用列表保存候选值，`unary` 则沿 T 向上查找：二者总体上都很快，但延迟可能按 log n 增长。",
      "`slopes` 检查的是 π′：单个值可能耗时很长，但总时间是线性的。",
    ),
    ask: "把值的个数从 1,000 增加到 1,000,000。哪些引擎的延迟增长了，哪些没有变？",
  },
};

const figures: Prose["figures"] = {
  sliding: {
    slide: "右移",
    copy: "副本",
    inSearch: ({ slide, start, end, length, fits }) =>
      length === 0
        ? `右移 ${slide} 位后，模式串越过了所有已知的字符，可能已经漏掉了匹配。`
        : `右移 ${slide} 位后，模式串的${quote(start)}对着${quote(end)}，匹配${fits ? "有" : "不"}可能从这里开始。`,
    inWord: ({ slide, start, end, length, fits }) => {
      if (length === 0) return `右移 ${slide} 位后不再重叠，对应的相等前后缀是空串。`;
      return fits
        ? `右移 ${slide} 位：${quote(start)}既是前缀又是后缀，所以是相等前后缀，长度为 ${length}。`
        : `右移 ${slide} 位：前缀${quote(start)}不等于后缀${quote(end)}，所以不是相等前后缀。`;
    },
    limit: ({ most }) => `请输入含 1 到 ${most} 个字符的模式串。`,
  },
  conventions: {
    name: "名称",
    madeFrom: "含义",
    recipes: {
      pi: "前缀函数，即部分匹配值",
      "pi-minus-one": "π 每项减 1",
      next: "π 右移一位，首项补 −1",
      "next-one-based": "上一行每项加 1",
      "pi-padded": "π 右移一位，首项补 0",
      strong: "π 去掉必然失配的比较",
      "strong-next": "π′ 右移一位，首项补 −1",
      nextval: "上一行每项加 1",
      restricted: "π′ 中的 −1 写作 0",
    },
    cut: ({ most }) => `这里只列出前 ${most} 个字符的数组。`,
  },
  counts: {
    tables: "数组",
    upTo: "最大长度",
    caption: "合法数组的个数（按字符种类上限）",
    length: "长度",
    letters: ({ letters }) => `${letters} 种字符`,
    any: "不限",
    done: "刚刚在每个位置枚举所有可取的值统计得出。",
  },
  bound: {
    table: ({ name }) => `数组 ${name}`,
    invalid: ({ name, problem }) => `${name} 不是合法的数组。${problem}`,
    tooLong: ({ name, most }) => `${name} 太长，画不下：请不要超过 ${most} 项。`,
    unequal: ({ p, q }) => `P 有 ${p} 项，Q 有 ${q} 项，请让它们等长。`,
    same: "两个数组相同，无从区分。",
    valid: "✓ 合法",
    impossible: "✕ 不合法",
    why: ({ position, last, accepting, rejecting }) =>
      `二者在位置 ${position} 首次不同。虚线框中的后续把模式串到该处为止的开头重写了一遍。在 ${rejecting} 中，第 ${position} 个与第 ${last} 个字符相同，所以最后的相等前后缀会比后续给出的更长；在 ${accepting} 中这两个字符不同。`,
    least: "下界",
    done: ({ values }) => `刚刚测得，所用数组来自 ${grouped(values)} 个随机的 a 和 b。`,
  },
  engines: {
    word: "模式串",
    values: "值的个数",
    families: {
      ruler: "标尺串：abacabad…",
      constant: "单一字符：aaaa…",
      fibonacci: "斐波那契串：abaababa…",
      random: "随机的 a 和 b",
      echo: "回声串：abaaba…ccacca…",
      plateau: "平台串：aa…abaaaa…",
      walk: "随机的可取值",
    },
    engine: "引擎",
    delay: "延迟（步）",
    bits: "每个值的比特数",
    time: "每个值的耗时（纳秒）",
    done: "刚刚在你的浏览器中测得。条形越短越好。",
  },
  progress: {
    waiting: "滚动到这里时开始计算。",
    working: "正在计算…",
    failed: "此图需要 Web Worker，但它在此处被禁用。",
  },
};

export const zh: Prose = {
  lang: "zh",
  title: "KMP 算法：从第一次比较讲起",
  opening: ({ tool }) => (
    <p>
      {"怎样在主串中查找模式串，而主串指针从不回溯？本教程不需要任何预备知识。"}
      {"每节讲一个要点，配一幅可交互的图，以及一个供你预测或尝试的问题。"}
      {"对多数课程来说，第一部分就够了。要检查你自己的模式串和数组，请用"}
      <a href={tool}>完整的工具</a>。
    </p>
  ),
  contents: "目录",
  parts: { kmp: "KMP 的原理", tables: "哪些数组是合法的", costs: "检查的代价" },
  heading: ({ number, title }) => `${number}. ${title}`,
  predict: "想一想：",
  tryIt: "试一试：",
  right: "答对了。",
  wrong: ({ answer }) => `不对，是 ${answer}。`,
  blocked: "此图需要 WebAssembly，但它在此处被禁用或不受支持。",
  source: paragraphs(
    "各检查算法和下界出自 Paweł Gawrychowski、Artur Jeż 和 Łukasz Jeż 的论文“Online validation of the π and π′ failure functions”，只有 `unary` 是本项目自己的。",
  ),
  chapters,
  figures,
};
