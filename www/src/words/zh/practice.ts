import { signed } from "../format.js";
import type { Topic } from "../topic.js";

export const practice: Topic<"practice"> = {
  tasks: {
    fill: "求数组",
    gaps: "填空",
    slide: "右移几位？",
    spot: "找错",
    next: "下一项可以是几？",
    word: "构造模式串",
  },
  task: "题型",
  level: "难度",
  levelChoice: ({ level }) => `难度 ${level}`,
  count: "题数",
  countChoice: ({ total }) => (total === 1 ? "单题" : `一组 ${total} 题`),
  another: "换一题",
  anotherSet: "换一组",

  rows: { position: "位置", word: "模式串", text: "主串", pattern: "模式串", slid: "下一趟" },
  answer: "你的答案",
  wordPlaceholder: "你的模式串",
  cell: ({ position }) => `位置 ${position}`,
  choice: ({ position, value }) => `位置 ${position}：${signed(value)}`,
  noFault: "都可能出现",
  choices: "下一项可取的值",
  slideBy: "右移的位数",
  emptyCell: ({ position }) => `位置 ${position} 还没有填。`,

  check: "提交",
  correct: "✓ 正确。",
  notYet: "✕ 还不对。",
  anotherHint: "再给一个提示",
  showSolution: "查看答案",
  hint: "提示：",
  solution: "答案：",
  nextExercise: "下一题",

  progress: "进度",
  standing: {
    open: ({ number }) => `第 ${number} 题`,
    solved: ({ number }) => `第 ${number} 题，已答对`,
    shown: ({ number }) => `第 ${number} 题，已看答案`,
  },
  score: ({ total, solved }) => `得分：${solved}/${total}`,
  finalScore: ({ total, solved, atOnce }) => `已完成。得分：${solved}/${total}，其中 ${atOnce} 题一次答对。`,
};
