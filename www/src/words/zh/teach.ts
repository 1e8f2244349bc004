import type { Topic } from "../topic.js";
import { grouped, quote } from "./grammar.js";

export const teach: Topic<"teach"> = {
  open: "教师工具",
  title: "教师工具",
  quiz: "题目及答案",
  quizNote: "GIFT 可导入 Moodle，由其服务器批改。练习卷末尾附有参考答案。",
  convention: "题目采用的写法",
  badCount: "题数必须是不小于 1 的整数。",
  seed: "种子",
  questions: "题数",
  save: {
    gift: "保存 GIFT（用于 Moodle）",
    latex: "保存 LaTeX 练习卷",
    markdown: "保存 Markdown 练习卷",
  },
  answers: "全班的答案",
  answersNote: "选择每行含姓名和数组的 CSV 或文本文件，或把它拖到页面上。文件不会离开这台电脑。",
  choose: "选择文件",
  word: "题目的模式串",
  answersConvention: "答案采用的写法",
  detect: "自动识别写法",
  noWord: "请给出题目的模式串，否则任何模式串的数组都算合法。",
  encoding: "编码",
  guessed: "该文件不是 UTF-8。若姓名显示为乱码，请换一种编码。",
  saveCsv: "保存 CSV",
  student: "学生",
  result: "结果",
  line: ({ line }) => `第 ${line} 行`,
  moreRows: ({ more }) => `CSV 文件中还有 ${grouped(more)} 行。`,
  problems: {
    unreadable: ({ file }) => `浏览器无法读取${quote(file)}。`,
    notText: ({ file }) => `${quote(file)}不是文本。请把答案另存为 CSV。`,
    empty: ({ file }) => `${quote(file)}是空文件。`,
    tooLarge: ({ file, megabytes }) =>
      `${quote(file)}超过了 ${megabytes} MB。可以用命令检查：kmp-validator check --each-line。`,
  },
};
