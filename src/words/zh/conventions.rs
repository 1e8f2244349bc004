use super::Chinese;
use super::grammar::{list, table};
use crate::convention::Convention;
use crate::judge::{ConvertError, Refusal};
use crate::words::conventions::Conventions;
use crate::words::verdicts::Verdicts;

/// The name of a convention, and what its value i is. Chinese books call two tables next and two
/// nextval, and their readers tell them apart by the first value.
fn entry(convention: Convention) -> (&'static str, &'static str) {
    match convention {
        Convention::Pi => ("π", "π[i] 是到第 i 个字符为止的子串的最长相等前后缀长度。"),
        Convention::PiMinusOne => (
            "π − 1",
            "第 i 项是到第 i 个字符为止的子串的最长相等前后缀长度减 1。",
        ),
        Convention::Next => (
            "next（首项 −1）",
            "next[i] 是第 i 个字符之前的子串的最长相等前后缀长度，首项为 −1。",
        ),
        Convention::NextOneBased => (
            "next（首项 0）",
            "next[i] 是第 i 个字符之前的子串的最长相等前后缀长度加 1，首项为 0。",
        ),
        Convention::PiPadded => (
            "π（前补 0）",
            "第 i 项是第 i 个字符之前的子串的最长相等前后缀长度，首项为 0。",
        ),
        Convention::Strong => (
            "π′",
            "到第 i 个字符为止的子串中，取不能被下一个字符延长的最长相等前后缀，其长度即 π′[i]；都能延长则为 −1。",
        ),
        Convention::StrongNext => (
            "nextval（首项 −1）",
            "第 i 个字符之前的子串中，后继字符与它不同的最长相等前后缀，其长度即第 i 项；没有则为 −1。",
        ),
        Convention::Nextval => (
            "nextval",
            "第 i 个字符之前的子串中，后继字符与它不同的最长相等前后缀，其长度加 1 即 nextval[i]；没有则为 0。",
        ),
        Convention::Restricted => (
            "π′（非负）",
            "到第 i 个字符为止的子串中，取不能被下一个字符延长的最长相等前后缀，其长度即第 i 项；都能延长则为 0。",
        ),
    }
}

impl Conventions for Chinese {
    fn name(&self, convention: Convention) -> &'static str {
        entry(convention).0
    }

    fn definition(&self, convention: Convention) -> String {
        format!(
            "既是真前缀又是后缀的子串称为相等前后缀。{}",
            entry(convention).1
        )
    }

    fn unknown_convention(&self, name: &str) -> String {
        let known: Vec<String> = Convention::ALL.iter().map(ToString::to_string).collect();
        format!("没有“{name}”这种写法。可用的写法有 {}。", list(&known))
    }

    fn not_converted(&self, error: &ConvertError) -> String {
        match *error {
            ConvertError::Invalid {
                convention,
                entry,
                reason,
            } => format!(
                "这不是 {}：第 {entry} 个值不可能出现，因为{}。",
                table(convention),
                self.reason(reason)
            ),
            ConvertError::Incomplete => {
                "这个改进数组不完整：它只是更长模式串的数组的开头，结果无法确定。请补全其余的值。"
                    .into()
            }
            ConvertError::NeedsWord => self.refusal(&Refusal::NeedsWord),
        }
    }
}
