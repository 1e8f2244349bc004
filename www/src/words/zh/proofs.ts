import type { Topic } from "../topic.js";
import { grouped } from "./grammar.js";

export const proofs: Topic<"proofs"> = {
  title: "原因",
  forcedLetters: "这些字符由前面的值推出",
  point: "指向字符可查看依据",
  slid: "模式串的开头右移后与自身对齐",
  position: "位置",
  word: "模式串",
  letters: "字符",
  forced: "推得字符",
  prefix: "前缀",
  forcedNames: "同一字母代表的字符必定相同，不同字母代表的未必不同",
  open: "“?”尚未确定",
  joined: "须相同",
  known: "前面已推出相同",
  clash: "矛盾",
  equal: "相同",
  different: "不同",
  explained: ({ name, sentence }) => `${name}。${sentence}`,
  description: ({ sentences }) => sentences.join(""),
  tagged: ({ sentence, tags }) => `${sentence}（${tags}）`,
  tags: ({ tags }) => tags.join("，"),

  filled: "填为",
  blankAt: ({ position }) => `位置 ${position} 的 ?`,
  moreBlanks: ({ blanks }) => `另有 ${grouped(blanks)} 处空缺`,
};
