use super::Chinese;
use super::grammar::{list, table};
use crate::judge::Claim;
use crate::practice::{Border, Feedback, Hint, Question, Solution, Task, Unfit, Unmarkable};
use crate::words::Voice;
use crate::words::phrase::{joined, number, quote_word};
use crate::words::practice::Practice;
use crate::words::verdicts::Verdicts;

impl Practice for Chinese {
    fn prompt(&self, voice: Voice, task: Task, question: &Question) -> String {
        let (before, after) = match (task, question.word.is_some()) {
            (Task::Fill, _) => ("求下列模式串的", "。"),
            (Task::Spot, false) => ("下列", "中，第一个不可能出现的值在哪个位置？"),
            (Task::Spot, true) => ("下列模式串的", "中，第一个错误的值在哪个位置？"),
            (Task::Next, _) => ("下列", "的下一项可以取哪些值？请全部选出。"),
            (Task::Word, _) => ("写出一个模式串，使其", "如下，且所用字符的种类最少。"),
            (Task::Gaps, false) => ("填空，使它成为某个模式串的", "。"),
            (Task::Gaps, true) => ("补全下列模式串的", "。"),
            (Task::Slide, _) => (
                "下列主串的最后一个字符与模式串失配。按",
                "，下次比较前模式串应右移几位？",
            ),
        };
        format!("{before} {}{after}", table(voice.convention))
    }

    fn feedback(&self, voice: Voice, feedback: Feedback) -> String {
        let at = feedback.entry().map_or(0, |entry| voice.index(entry));
        let fixed = match feedback {
            Feedback::RightTable => "每一项都正确。下面演示算法如何求出最难的一项。",
            Feedback::RightFilling => "确有模式串的数组是这样。",
            Feedback::RightFault => "这就是第一个不可能出现的值。",
            Feedback::RightNoFault => "每个值都可能出现。",
            Feedback::RightChoices { near_miss: None } => "全部选对了。",
            Feedback::RightChoices {
                near_miss: Some(value),
            } => return format!("全部选对了。下面说明 {} 为什么不行。", number(value)),
            Feedback::RightWord => "你的模式串的数组正是它，且字符种类已是最少。",
            Feedback::RightSlide => "最后一行是模式串右移后的位置。",
            Feedback::WrongEntries { count: 1, .. } => return format!("位置 {at} 有误。"),
            Feedback::WrongEntries { count, .. } => {
                return format!("有 {count} 项错误，第一处在位置 {at}。");
            }
            Feedback::TooFewValues => "数组的项数不够。",
            Feedback::TooManyValues => "数组的项数太多。",
            Feedback::ChangedGiven { .. } => return format!("位置 {at} 不是空缺，不能改动。"),
            Feedback::WrongGap { .. } => {
                return format!("按你在位置 {at} 填的值，数组无法补全。");
            }
            Feedback::StillPossible { entry } => {
                return format!("到位置 {} 为止，数组仍是合法的。", voice.index(entry));
            }
            Feedback::EarlierFault => "前面已经有不可能出现的值。",
            Feedback::SomeFault => "其中有一个值不可能出现。",
            Feedback::CannotFollow { value } => {
                return format!("下一项不可能是 {}。", number(value));
            }
            Feedback::MissedChoices { count } => {
                return format!("所选的值都可以，但还漏了 {count} 个。");
            }
            Feedback::TooFewLetters => "对这个数组来说，模式串太短了。",
            Feedback::TooManyLetters => "对这个数组来说，模式串太长了。",
            Feedback::OtherTable { .. } => {
                return format!("你的模式串的数组在位置 {at} 与题目不同。");
            }
            Feedback::LargerAlphabet { used } => {
                return format!("你的模式串的数组正是它，但用了 {used} 种字符，还可以更少。");
            }
            Feedback::SlideTooFar => "移得太远了。",
            Feedback::SlideTooShort => "还可以移得更远。",
        };
        fixed.into()
    }

    fn hint(&self, voice: Voice, hint: &Hint) -> String {
        match hint {
            Hint::Value { value, .. } if *value < voice.convention.lowest() => {
                format!("任何值都不小于 {}。", number(voice.convention.lowest()))
            }
            Hint::Value { value, length, border } => {
                let (value, prefix) = (number(*value), quote_word(&border.prefix));
                let claim = match length {
                    ..0 => "没有可用的相等前后缀".into(),
                    0 if border.next.is_none() => "的相等前后缀只有空串".into(),
                    _ => format!("有长度为 {length} 的相等前后缀"),
                };
                format!("此处的 {value} 表示{prefix}{claim}。{}", flaw(border, *length))
            }
            Hint::Slide { kept: ..0, border, .. } => format!(
                "这样会越过失配的字符，而匹配仍可能从那里开始或继续。请看{}的相等前后缀。",
                quote_word(&border.prefix)
            ),
            Hint::Slide { by, kept, border } => format!(
                "右移 {by} 位意味着已匹配的{}有长度为 {kept} 的相等前后缀。{}",
                quote_word(&border.prefix),
                flaw(border, *kept)
            ),
            Hint::Fault(finding) => (finding.fault.as_ref())
                .map(|fault| self.cause(voice, finding, fault))
                .unwrap_or_default(),
            Hint::WholeTable { length } => format!("请给出全部 {length} 项，且只改动空缺处。"),
            Hint::BuildWord => "从左往右构造：有相等前后缀时，照抄前面对应的字符；没有时，换一个新字符。最后逐项核对。".into(),
            Hint::CheckEach => "先自己求出该模式串的数组，再逐项对照。".into(),
            Hint::Witness(word) => format!("到那里为止的值都与{}相符，试着接着往下写。", quote_word(word)),
            Hint::GoesOn(word) => format!("{}的数组比这些值多一项，是几？", quote_word(word)),
            Hint::ReuseLetters => "只有当已用过的字符都会产生数组不允许的相等前后缀时，才换新字符。".into(),
        }
    }

    fn solution(&self, voice: Voice, solution: &Solution) -> String {
        match solution {
            Solution::Table(values) => joined(values, " ").replace('-', "−"),
            Solution::Fault(Some(entry)) => format!("位置 {}。", voice.index(*entry)),
            Solution::Fault(None) => "每个值都可能出现。".into(),
            Solution::Choices(values) if values.is_empty() => "下一项没有可取的值。".into(),
            Solution::Choices(values) => {
                let values: Vec<String> = values.iter().copied().map(number).collect();
                format!("{}。", list(&values))
            }
            Solution::Word(word) => format!("例如“{word}”。"),
            Solution::Slide { kept: ..0, by, .. } => {
                format!("{by} 位。没有可用的相等前后缀，模式串直接越过失配的字符。")
            }
            Solution::Slide { matched, kept, by } => format!(
                "{by} 位。已匹配 {matched} 个字符，保留长度为 {kept} 的相等前后缀，{matched} − {kept} = {by}。"
            ),
        }
    }

    fn unfit(&self, unfit: &Unfit, cause: &str) -> String {
        match unfit {
            Unfit::TooLong { most } => format!("一道题最多有 {most} 个值或字符。"),
            Unfit::Unreadable(_) => format!("无法读取本题的值。{cause}"),
            Unfit::Invalid(_) => format!("本题需要合法的数组。{cause}"),
            Unfit::Blanks => "只有“gaps”题可以使用带空缺的数组。".into(),
            Unfit::OneLetter => "本题的模式串至少要有 2 个字符。".into(),
            Unfit::OwnSet => "自定的模式串或数组只能出一道题。要出一组题，请去掉它们。".into(),
            Unfit::SetTooLarge { most } => format!("一组题或一份测验最多有 {most} 道题。"),
            Unfit::TooFew { exist } => {
                format!("该题型在此难度下只有 {exist} 道不同的题。请减少题数，或换一个难度。")
            }
        }
    }

    fn unmarkable(&self, unmarkable: &Unmarkable, cause: &str) -> String {
        match unmarkable {
            Unmarkable::Empty => "请先作答。",
            Unmarkable::NoNumbers => "答案中没有数字。请输入数值，如 0 0 1 2。",
            Unmarkable::Unreadable(_) => cause,
            Unmarkable::Blanks => "请把每个“?”换成数值。",
            Unmarkable::NoPosition => "请选择数组中的一个位置。",
            Unmarkable::NoDistance => "请输入一个不小于 1 的整数。",
        }
        .into()
    }
}

/// What is wrong with a border of `length`.
fn flaw(border: &Border, length: i32) -> String {
    let prefix = &border.prefix[..];
    let next = border.next.map(|next| quote_word(&[next]));
    match (border.claim, next) {
        (Claim::TooShort, None) => "但它还有更长的：请比较它的开头和结尾。".into(),
        (Claim::TooShort, Some(next)) => format!(
            "但它有一个{}，不能被下一个字符{next}延长。",
            if length < 0 {
                "（可能是空串）"
            } else {
                "更长的"
            }
        ),
        (Claim::NotShorter, _) => "但相等前后缀必须比串本身短。".into(),
        (Claim::NoBorder { length }, _) => format!(
            "但它的开头是{}，结尾却是{}。",
            quote_word(&prefix[..length]),
            quote_word(&prefix[prefix.len() - length..])
        ),
        (Claim::Extended { .. }, next) => format!(
            "确实有，但它能被下一个字符{}延长，所以不算。",
            next.unwrap_or_default()
        ),
    }
}
