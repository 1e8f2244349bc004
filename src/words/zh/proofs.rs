//! As in English, these sentences name letters by position only.

use super::Chinese;
use crate::judge::proof::{Claim, Line, Pair};
use crate::words::Voice;
use crate::words::phrase::{grouped, number, quote_witness};
use crate::words::proofs::{Proofs, Saying, Tag, Value};

impl Proofs for Chinese {
    fn proof_line(&self, voice: Voice, line: &Line, before: Option<&Line>) -> String {
        let slide = line.slide;
        let value = match before {
            Some(before) if before.slide.position == slide.position => {
                format!("这个 {} ", voice.value(line.value))
            }
            _ => placed(voice, slide.position, line.value),
        };
        let repeat = repeat(voice, slide.position, slide.length);
        let last = letters(voice, slide.pair(slide.reach()));
        let chains = chains(voice, line);

        match (slide.claim, slide.length, &line.joined[..]) {
            (Claim::Border, 2.., &[pair]) => {
                format!(
                    "{value}要求{repeat}，所以{}必须相同。",
                    letters(voice, pair)
                )
            }
            (Claim::Border, ..) => format!("{value}要求{repeat}。"),
            (Claim::GoesOn, length, _) => format!(
                "{}假如{last}不同，位置 {} 的值至少是 {}，而不是 {}，所以二者相同。",
                match chains {
                    _ if length == 0 => String::new(),
                    Some(chains) => format!("此时{chains}，得到长度为 {length} 的相等前后缀："),
                    None if line.needed.is_empty() =>
                        format!("{repeat}，是长度为 {length} 的相等前后缀："),
                    None => format!("此时{repeat}，是长度为 {length} 的相等前后缀："),
                },
                voice.entry_of(slide.position),
                voice.value(length as i32),
                voice.value(line.value)
            ),
            (Claim::Differs, ..) | (Claim::Longest, 1, _) => format!(
                "但{value}表示{}{last}不同{}。",
                match (slide.claim, voice.convention.shift()) {
                    (Claim::Differs, 0) => "其后的",
                    (Claim::Longest, 1..) => "其前的",
                    _ => "",
                },
                chains.map_or_else(String::new, |chains| format!("，而{chains}"))
            ),
            (Claim::Longest, ..) => format!(
                "{}于是{repeat}，该相等前后缀超过了{value}所允许的长度。",
                chains.map_or_else(String::new, |chains| format!("此时{chains}，"))
            ),
        }
    }

    fn gist(&self, voice: Voice, clash: &Line) -> String {
        let slide = clash.slide;
        let pair = slide.pair(slide.reach());
        match (slide.claim, slide.length) {
            (Claim::Longest, 2..) => format!(
                "若取该值，到{}为止就会有长度为 {} 的相等前后缀，比数组给出的更长。",
                stretch(voice, pair.late, 1),
                slide.length
            ),
            _ => format!("{}既要相同，又要不同，矛盾。", letters(voice, pair)),
        }
    }

    fn saying(&self, voice: Voice, saying: Saying) -> String {
        let subject = |value: Value| placed(voice, value.position, value.value);
        let letter = |position| stretch(voice, position, 1);
        let meaning = |value| meaning(voice, value);
        match saying {
            Saying::Says(value) => format!("{}表示：{}。", subject(value), meaning(value)),
            Saying::Claims(value) => format!("{}要求：{}。", subject(value), meaning(value)),
            Saying::Fills(value) => format!(
                "位置 {} 的 ? 在这里填为 {}，表示：{}。",
                voice.entry_of(value.position),
                voice.value(value.value),
                meaning(value)
            ),
            Saying::Right(value) => {
                format!(
                    "正确的值是 {}：{}。",
                    voice.value(value.value),
                    meaning(value)
                )
            }
            Saying::NoBorder(value, pair) => format!(
                "{}要求{}，但{}不同。",
                subject(value),
                repeat(voice, value.position, value.value as usize),
                letters(voice, pair)
            ),
            Saying::Extended(value) => format!(
                "{}要求{}与{}不同，但二者相同。",
                subject(value),
                letter(value.position + 1),
                letter(value.value as usize + 1)
            ),
            Saying::TooSmall(value) => format!("{}太小，漏掉了更长的相等前后缀。", subject(value)),
            Saying::Rule(Value {
                position,
                value,
                strong,
            }) => {
                let (last, next) = (letter(position), letter(position + 1));
                let length = voice.length(value);
                format!(
                    "值的读法：位置 {} 的 {} 表示{}。",
                    voice.entry_of(position),
                    voice.value(value),
                    match value {
                        ..0 => format!("{next}能延长到{last}为止的每个相等前后缀（包括空串）"),
                        _ if strong => format!(
                            "到{last}为止有长度为 {length} 的相等前后缀，随后{next}与{}不同，而更长的相等前后缀都能被{next}延长",
                            letter(value as usize + 1)
                        ),
                        _ => format!("到{last}为止的最长相等前后缀长度为 {length}"),
                    }
                )
            }
            Saying::Empty => "还没有值。每个值都会说明哪些字符与模式串的开头相同。".into(),
            Saying::Constant => format!(
                "{}之前没有字符，谈不上相等前后缀，所以首项总是 {}。",
                letter(1),
                voice.constant()
            ),
            Saying::Range { position } => format!(
                "位置 {} 的值对应{}的相等前后缀，它{}，所以该值{}。",
                voice.entry_of(position),
                stretch(voice, position, position),
                match position {
                    1 => "只能是空串".into(),
                    _ => format!("最多有 {} 个字符", grouped(position - 1)),
                },
                match (
                    number(voice.convention.lowest()),
                    voice.value(position as i32 - 1)
                ) {
                    (lowest, highest) if lowest == highest => format!("为 {lowest}"),
                    (lowest, highest) => format!("在 {lowest} 到 {highest} 之间"),
                }
            ),
            Saying::Awaited { entry } => format!("位置 {} 的值尚未确定。", voice.index(entry)),
            Saying::PastTheWord { entry } => {
                format!(
                    "模式串已经结束，位置 {} 的值没有对应的字符。",
                    voice.index(entry)
                )
            }
            Saying::WouldExtend(pair) => format!(
                "假如{}相同，就会形成长度为 {} 的相等前后缀。",
                letters(voice, pair),
                pair.early
            ),
            Saying::NoLetterLeft { entry, bound } => format!(
                "位置 {} 的值还需要一种新字符，而最多只允许 {bound} 种。",
                voice.index(entry)
            ),
            Saying::Tied { slide, value, pair } => {
                let how = match (slide.claim, slide.length) {
                    (Claim::GoesOn, 0) => "连空串也跳过了".into(),
                    (Claim::GoesOn, length) => format!("跳过了长度为 {length} 的相等前后缀"),
                    (_, length) => format!("给出了长度为 {length} 的相等前后缀"),
                };
                let value = placed(voice, slide.position, value);
                format!("{}相同，因为{value}{how}。", letters(voice, pair))
            }
            Saying::TiedJointly(pair) => format!("几个值共同决定了{}相同。", letters(voice, pair)),
            Saying::Free { position } => {
                format!(
                    "没有哪个值要求{}与前面的字符相同，所以用新的字母表示。",
                    letter(position)
                )
            }
            Saying::Open { position } => format!("已接受的值都还没有涉及{}。", letter(position)),
        }
    }

    fn other_word(&self, witness: &[u8]) -> String {
        format!("这个数组属于别的模式串，例如{}。", quote_witness(witness))
    }

    fn demand(&self, relation: &str) -> String {
        format!("要求 {relation}")
    }

    fn tag(&self, tag: Tag) -> &'static str {
        match tag {
            Tag::TooLong => "太长",
            Tag::Longest => "至多",
        }
    }

    fn sentences(&self, sentences: &[String]) -> String {
        sentences.concat()
    }
}

/// A clause for all that `value` says.
fn meaning(
    voice: Voice,
    Value {
        position,
        value,
        strong,
    }: Value,
) -> String {
    let letter = |position| stretch(voice, position, 1);
    let next = letter(position + 1);
    let Ok(length) = usize::try_from(value) else {
        return format!(
            "{next}能延长它前面的每个相等前后缀（包括空串），所以与{}相同",
            letter(1)
        );
    };
    let border = format!(
        "{}（后缀）与{}（前缀）相同",
        stretch(voice, position, length),
        stretch(voice, length, length)
    );
    let differs = format!("{next}与{}不同", letter(length + 1));
    match (strong, length) {
        (false, 0) if position == 1 => "单个字符的相等前后缀只有空串".into(),
        (false, 0) => format!("以{}结尾的后缀都不与前缀相同", letter(position)),
        (false, _) => format!("{border}，且没有更长的"),
        (true, 0) => format!("{differs}，且能延长它前面的每个非空相等前后缀"),
        (true, _) => format!("{border}，但随后的{differs}"),
    }
}

/// "位置 6 的 3 ", with the length that it stands for if that is another number. Chinese may follow at once.
fn placed(voice: Voice, position: usize, value: i32) -> String {
    let is_length = value < 0 || voice.convention.encode(value) == value;
    let length = (!is_length).then(|| format!("（前后缀长度为 {value}）"));
    format!(
        "位置 {} 的 {}{}",
        voice.entry_of(position),
        voice.value(value),
        length.as_deref().unwrap_or(" ")
    )
}

/// The `length` letters that end at `end`.
fn stretch(voice: Voice, end: usize, length: usize) -> String {
    match length {
        0 => "空串".into(),
        1 => format!("第 {} 个字符", voice.index(end)),
        _ => format!(
            "第 {}–{} 个字符",
            voice.index(end + 1 - length),
            voice.index(end)
        ),
    }
}

fn repeat(voice: Voice, end: usize, length: usize) -> String {
    let (suffix, prefix) = (stretch(voice, end, length), stretch(voice, length, length));
    format!("{suffix}与{prefix}相同")
}

/// "第 5 个字符与第 2 个字符": the later letter, and the earlier one.
fn letters(voice: Voice, pair: Pair) -> String {
    format!(
        "{}与{}",
        stretch(voice, pair.late, 1),
        stretch(voice, pair.early, 1)
    )
}

/// "第 10 个字符 = 第 5 个字符 = 第 2 个字符", for each chain of `line`.
fn chains(voice: Voice, line: &Line) -> Option<String> {
    let chain = |chain: &Vec<usize>| {
        Vec::from_iter(chain.iter().map(|&at| stretch(voice, at, 1))).join(" = ")
    };
    (!line.chains.is_empty()).then(|| Vec::from_iter(line.chains.iter().map(chain)).join("，"))
}
