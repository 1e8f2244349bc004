//! These sentences name letters by position only. The names of the forced word would be taken for
//! those of the witness by someone who has only the report.

use super::English;
use super::grammar::count;
use crate::judge::proof::{Claim, Line, Pair};
use crate::words::Voice;
use crate::words::phrase::{number, quote_witness};
use crate::words::proofs::{Proofs, Saying, Tag, Value};

impl Proofs for English {
    fn proof_line(&self, voice: Voice, line: &Line, before: Option<&Line>) -> String {
        let slide = line.slide;
        let value = match before {
            Some(before) if before.slide.position == slide.position => {
                format!("this {}", voice.value(line.value))
            }
            _ => placed(voice, slide.position, line.value),
        };
        let repeat = repeat(voice, slide.position, slide.length);
        let (late, early) = letters(voice, slide.pair(slide.reach()));
        let chains = chains(voice, line);

        capital(match (slide.claim, slide.length, &line.joined[..]) {
            (Claim::Border, 1, _) => format!("{value} claims that {late} equals {early}."),
            (Claim::Border, _, &[pair]) => {
                let (late, early) = letters(voice, pair);
                format!("{value} claims that {repeat}, so {late} must equal {early}.")
            }
            (Claim::Border, ..) => format!("{value} claims that {repeat}."),
            (Claim::GoesOn, length, _) => format!(
                "{}if {late} differed from {early}, position {} would hold at least {}, not {}, so they are equal.",
                match chains {
                    _ if length == 0 => String::new(),
                    Some(chains) =>
                        format!("now {chains}, which gives a border of length {length}: "),
                    None if line.needed.is_empty() =>
                        format!("{repeat}, a border of length {length}: "),
                    None => format!("now {repeat}, a border of length {length}: "),
                },
                voice.entry_of(slide.position),
                voice.value(length as i32),
                voice.value(line.value)
            ),
            (Claim::Differs, ..) | (Claim::Longest, 1, _) => format!(
                "but {value} says that {late}{} differs from {early}{}.",
                match (slide.claim, voice.convention.shift()) {
                    (Claim::Differs, 0) => ", the next one,",
                    (Claim::Longest, 1..) => ", the one before,",
                    _ => "",
                },
                chains.map_or_else(String::new, |chains| format!(", although {chains}"))
            ),
            (Claim::Longest, ..) => format!(
                "{} {repeat}, a longer border than {value} allows.",
                chains.map_or("then".into(), |chains| format!("now {chains}, so"))
            ),
        })
    }

    fn gist(&self, voice: Voice, clash: &Line) -> String {
        let slide = clash.slide;
        let (late, early) = letters(voice, slide.pair(slide.reach()));
        capital(match (slide.claim, slide.length) {
            (Claim::Longest, 2..) => format!(
                "a border of length {} would have to end at {late}, which is longer than the table allows.",
                slide.length
            ),
            _ => format!("{late} would have to equal {early}, and differ from it."),
        })
    }

    fn saying(&self, voice: Voice, saying: Saying) -> String {
        let subject = |value: Value| placed(voice, value.position, value.value);
        let letter = |position| format!("letter {}", voice.index(position));
        let meaning = |value| meaning(voice, value);
        capital(match saying {
            Saying::Says(value) => format!("{} says that {}.", subject(value), meaning(value)),
            Saying::Claims(value) => format!("{} claims that {}.", subject(value), meaning(value)),
            Saying::Fills(value) => format!(
                "the ? at position {} is filled here with {}, which says that {}.",
                voice.entry_of(value.position),
                voice.value(value.value),
                meaning(value)
            ),
            Saying::Right(value) => format!(
                "the right value is {}: {}.",
                voice.value(value.value),
                meaning(value)
            ),
            Saying::NoBorder(value, pair) => {
                let repeat = repeat(voice, value.position, value.value as usize);
                let (late, early) = letters(voice, pair);
                let subject = subject(value);
                format!("{subject} claims that {repeat}, but {late} differs from {early}.")
            }
            Saying::Extended(value) => format!(
                "{} claims that {} differs from {}, but they are equal.",
                subject(value),
                letter(value.position + 1),
                letter(value.value as usize + 1)
            ),
            Saying::TooSmall(value) => {
                format!(
                    "{} is too small: it misses a longer border.",
                    subject(value)
                )
            }
            Saying::Rule(Value { position, value, strong }) => {
                let (last, next) = (letter(position), letter(position + 1));
                let length = voice.length(value);
                format!(
                    "how to read a value: the {} at position {} means that {}.",
                    voice.value(value),
                    voice.entry_of(position),
                    match value {
                        ..0 => format!("{next} extends every border that ends at {last}, even the empty one"),
                        _ if strong => format!(
                            "a border of length {length} ends at {last} and then {next} differs from {}, while {next} extends every longer border",
                            letter(value as usize + 1)
                        ),
                        _ => format!("the longest border that ends at {last} has length {length}"),
                    }
                )
            }
            Saying::Empty => {
                "there is no value yet. Each one will say which letters repeat the start of the word."
                    .into()
            }
            Saying::Constant => format!(
                "no letter comes before {}, so the first value has no border to measure: it is always {}.",
                letter(1),
                voice.constant()
            ),
            Saying::Range { position } => format!(
                "the value at position {} measures a border of {}, which {}, so it {}.",
                voice.entry_of(position),
                stretch(voice, position, position),
                match position {
                    1 => "can only be empty".into(),
                    _ => format!("has at most {}", count(position - 1, "letter")),
                },
                match (
                    number(voice.convention.lowest()),
                    voice.value(position as i32 - 1)
                ) {
                    (lowest, highest) if lowest == highest => format!("is {lowest}"),
                    (lowest, highest) => format!("lies between {lowest} and {highest}"),
                }
            ),
            Saying::Awaited { entry } => {
                format!(
                    "the value at position {} is not settled yet.",
                    voice.index(entry)
                )
            }
            Saying::PastTheWord { entry } => format!(
                "the word has ended, so the value at position {} has no letter to speak of.",
                voice.index(entry)
            ),
            Saying::WouldExtend(pair) => {
                let (late, early) = letters(voice, pair);
                let length = pair.early;
                format!(
                    "if {late} were equal to {early}, it would end a border of length {length}."
                )
            }
            Saying::NoLetterLeft { entry, bound } => format!(
                "the value at position {} needs one more letter than the {bound} that are allowed.",
                voice.index(entry)
            ),
            Saying::Tied { slide, value, pair } => {
                let (late, early) = letters(voice, pair);
                let value = placed(voice, slide.position, value);
                match (slide.claim, slide.length) {
                    (Claim::GoesOn, 0) => {
                        format!("{late} equals {early}, as {value} skips even the empty border.")
                    }
                    (Claim::GoesOn, length) => format!(
                        "{late} equals {early}, as {value} skips the border of length {length}."
                    ),
                    (_, length) => {
                        format!(
                            "{late} equals {early}, as {value} gives a border of length {length}."
                        )
                    }
                }
            }
            Saying::TiedJointly(pair) => {
                let (late, early) = letters(voice, pair);
                format!("several values together make {late} equal to {early}.")
            }
            Saying::Free { position } => format!(
                "no value makes {} equal to an earlier letter, so it gets a new name.",
                letter(position)
            ),
            Saying::Open { position } => {
                format!("no accepted value speaks of {} yet.", letter(position))
            }
        })
    }

    fn other_word(&self, witness: &[u8]) -> String {
        format!(
            "This table belongs to another word, such as {}.",
            quote_witness(witness)
        )
    }

    fn tag(&self, tag: Tag) -> &'static str {
        match tag {
            Tag::TooLong => "too long",
            Tag::Longest => "at most",
        }
    }

    fn demand(&self, relation: &str) -> String {
        format!("needs {relation}")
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
    let here = voice.index(position);
    let Ok(length) = usize::try_from(value) else {
        let (next, first) = (here + 1, voice.index(1));
        return format!(
            "letter {next} extends every border before it, even the empty one, so it equals letter {first}"
        );
    };
    let border = format!(
        "{} (a suffix) {} {} (a prefix)",
        stretch(voice, position, length),
        repeats(length),
        stretch(voice, length, length)
    );
    let differs = format!(
        "letter {} differs from letter {}",
        here + 1,
        voice.index(length + 1)
    );
    match (strong, length) {
        (false, 0) if position == 1 => "a single letter has no border but the empty one".into(),
        (false, 0) => format!("no suffix that ends at letter {here} repeats a prefix"),
        (false, _) => format!("{border}, and nothing longer does"),
        (true, 0) => format!("{differs}, and extends every border before it but the empty one"),
        (true, _) => format!("{border}, but then {differs}"),
    }
}

/// "the 3 at position 6", with the length that it stands for if that is another number.
fn placed(voice: Voice, position: usize, value: i32) -> String {
    let is_length = value < 0 || voice.convention.encode(value) == value;
    let length = (!is_length).then(|| format!(" (border length {value})"));
    format!(
        "the {} at position {}{}",
        voice.value(value),
        voice.entry_of(position),
        length.unwrap_or_default()
    )
}

/// The `length` letters that end at `end`.
fn stretch(voice: Voice, end: usize, length: usize) -> String {
    match length {
        0 => "no letter".into(),
        1 => format!("letter {}", voice.index(end)),
        _ => format!(
            "letters {}–{}",
            voice.index(end + 1 - length),
            voice.index(end)
        ),
    }
}

fn repeat(voice: Voice, end: usize, length: usize) -> String {
    let (suffix, prefix) = (stretch(voice, end, length), stretch(voice, length, length));
    format!("{suffix} {} {prefix}", repeats(length))
}

fn repeats(letters: usize) -> &'static str {
    if letters == 1 { "repeats" } else { "repeat" }
}

/// The later letter, and the earlier one.
fn letters(voice: Voice, pair: Pair) -> (String, String) {
    (stretch(voice, pair.late, 1), stretch(voice, pair.early, 1))
}

/// "letter 10 = letter 5 = letter 2", for each chain of `line`.
fn chains(voice: Voice, line: &Line) -> Option<String> {
    let chain = |chain: &Vec<usize>| {
        Vec::from_iter(chain.iter().map(|&at| stretch(voice, at, 1))).join(" = ")
    };
    (!line.chains.is_empty()).then(|| Vec::from_iter(line.chains.iter().map(chain)).join(" and "))
}

/// Every sentence here starts with an ASCII letter.
fn capital(mut sentence: String) -> String {
    if let Some(first) = sentence.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    sentence
}
