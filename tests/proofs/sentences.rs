//! The message has one sentence for each line, and every number in it is true of that line.

use std::collections::BTreeSet;

use kmp_validator::{Claim, ProofLine};

use crate::WRITINGS;
use crate::checker::{Case, Letters};

const LONGEST_SENTENCE: usize = 160;

/// The numbers that fill the `#`s of `pattern`, where it first occurs in `sentence`.
fn find(sentence: &str, pattern: &str) -> Option<Vec<i32>> {
    let text = sentence.to_lowercase().replace('−', "-");
    let read = |mut rest: &str| {
        let mut pieces = pattern.split('#');
        rest = rest.strip_prefix(pieces.next()?)?;
        let numbers = pieces.map(|piece| {
            let end = rest.find(|c: char| c != '-' && !c.is_ascii_digit())?;
            let number = rest[..end].parse().ok()?;
            rest = rest[end..].strip_prefix(piece)?;
            Some(number)
        });
        numbers.collect()
    };
    text.char_indices()
        .find_map(|(start, _)| read(&text[start..]))
}

/// A sentence, and the letters before and after its line.
struct Said<'a> {
    sentence: &'a str,
    line: &'a ProofLine,
    base: i32,
    start: &'a Letters,
    before: &'a Letters,
    after: &'a Letters,
}

/// Checks each phrase that the sentence has, and returns their patterns.
fn check(case: &Case, said: &Said, previous_entry: Option<usize>) -> Vec<&'static str> {
    let &Said {
        sentence,
        line,
        base,
        start,
        before,
        after,
    } = said;
    let (i, l) = (
        (line.entry - case.writing.shift()) as i32,
        line.length as i32,
    );
    let b = case.values[i as usize - 1].unwrap();
    let written = b + case.writing.offset;
    let same =
        |letters: &Letters, n: &[i32]| letters.same((n[0] + base) as usize, (n[1] + base) as usize);
    let last_pair = match line.claim {
        Claim::Differs | Claim::GoesOn => [i + 1 - base, l + 1 - base],
        _ => [i - base, l - base],
    };
    let is_clash = matches!(line.claim, Claim::Differs | Claim::Longest);
    let is_joined = |n: &[i32]| n[0] - n[1] == i - l && !same(before, n) && same(after, n);

    type Truth<'a> = &'a dyn Fn(&[i32]) -> bool;
    let phrases: [(&str, Truth); 11] = [
        ("the # at position #", &|n| {
            n == [written, line.entry as i32 - base]
        }),
        ("this #", &|n| {
            n == [written] && previous_entry == Some(line.entry)
        }),
        ("(length #)", &|n| n == [b] && b != written),
        ("claims that letter # equals letter #", &|n| {
            l == 1 && is_joined(n)
        }),
        ("letters #–# repeat letters #–#", &|n| {
            n == [i - l + 1, i, 1, l].map(|at| at - base)
        }),
        ("letter # repeats letter #", &|n| {
            l == 1 && n == [i - base, 1 - base]
        }),
        ("letter # must equal letter #", &is_joined),
        ("only if letter # equals letter #", &|n| {
            n == last_pair && is_joined(n)
        }),
        ("letter # differs from letter #", &|n| {
            is_clash && n == last_pair && same(before, n)
        }),
        ("letters # and # are already equal", &|n| {
            n[0] != n[1] && same(start, n)
        }),
        ("as are # and #", &|n| n[0] != n[1] && same(start, n)),
    ];
    let (mut found, mut checked) = (Vec::new(), 0);
    for (pattern, is_true) in phrases {
        if let Some(numbers) = find(sentence, pattern) {
            assert!(
                is_true(&numbers),
                "{:?}: “{pattern}” in “{sentence}”",
                case.values
            );
            checked += numbers.len();
            found.push(pattern);
        }
    }
    let numbers = sentence
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty());
    assert_eq!(
        numbers.count(),
        checked,
        "a number is unchecked in “{sentence}”"
    );
    assert!(
        found[0].starts_with("th"),
        "no value is named in “{sentence}”"
    );
    assert!(sentence.chars().count() <= LONGEST_SENTENCE, "{sentence}");
    found
}

#[test]
fn each_sentence_is_true_of_its_line_in_every_convention_and_base() {
    let mut patterns = BTreeSet::new();
    for writing in WRITINGS {
        let most = if writing.first.is_none() && writing.offset == 0 {
            8
        } else {
            6
        };
        for (index, values) in writing.continuations(most).enumerate() {
            let zero_based = index % 3 == 0;
            let Some(rejection) = writing.check(&values, zero_based).rejection else {
                continue;
            };
            let Some(lines) = rejection.proof else {
                continue;
            };
            let sentences: Vec<&str> = rejection.message.split_inclusive('.').collect();
            assert_eq!(sentences.len(), lines.len(), "{}", rejection.message);

            let case = Case {
                writing,
                values: &values,
            };
            let start = case.start();
            let (mut after, mut previous_entry) = (start.clone(), None);
            for (line, sentence) in lines.iter().zip(sentences) {
                let before = after.clone();
                case.apply(&mut after, line);
                let base = i32::from(zero_based);
                let said = Said {
                    sentence,
                    line,
                    base,
                    start: &start,
                    before: &before,
                    after: &after,
                };
                patterns.extend(check(&case, &said, previous_entry.replace(line.entry)));
            }
        }
    }
    assert_eq!(patterns.len(), 11, "{patterns:?}");
}
