import type { Topic } from "../topic.js";
import { list, quote } from "./grammar.js";

export const settings: Topic<"settings"> = {
  notOneOf: ({ name, given, choices }) => `${name} 必须是 ${list(choices)} 之一，不能是${quote(given)}。`,
  notSomeOf: ({ name, given, choices }) => `${name} 必须取自 ${list(choices)}，不能是${quote(given)}。`,
  notACount: ({ name, given }) => `${name} 必须是不小于 1 的整数，不能是${quote(given)}。`,
  notAStep: ({ name, given }) => `${name} 必须是值的序号和步数（如 7.2），不能是${quote(given)}。`,
  ignored: ({ problems }) => `已忽略无效的设置：${problems.join("")}`,
  notText: ({ type }) => `文本必须是字符串，不能是 ${type}。`,
  unreadable: ({ line, column, message }) => `第 ${line} 行第 ${column} 列：${message}`,
};
