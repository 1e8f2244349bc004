//! The message has one sentence for each line, and every number in it is true of that line.

use std::collections::BTreeSet;

use kmp_validator::{Claim, ProofLine};

use crate::WRITINGS;
use crate::checker::{Case, Letters};

const LONGEST_SENTENCE: usize = 200;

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
    before: &'a Letters,
    after: &'a Letters,
}

/// Checks each phrase that the sentence has, and returns their patterns.
fn check(case: &Case, said: &Said, previous_entry: Option<usize>) -> Vec<&'static str> {
    let &Said {
        sentence,
        line,
        base,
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
    let is_denied = |n: &[i32]| is_clash && n == last_pair && same(before, n);

    type Truth<'a> = &'a dyn Fn(&[i32]) -> bool;
    let phrases: [(&str, Truth); 13] = [
        ("the # at position #", &|n| {
            n == [written, line.entry as i32 - base]
        }),
        ("this #", &|n| {
            n == [written] && previous_entry == Some(line.entry)
        }),
        ("(border length #)", &|n| n == [b] && b != written),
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
        ("if letter # differed from letter #", &|n| {
            n == last_pair && is_joined(n)
        }),
        ("position # would hold at least #, not #", &|n| {
            n == [line.entry as i32 - base, l + case.writing.offset, written]
        }),
        ("a border of length #", &|n| {
            n == [l] && (1..=l).all(|at| before.same(at as usize, (i - l + at) as usize))
        }),
        ("letter # differs from letter #", &is_denied),
        ("letter #, the next one, differs from letter #", &|n| {
            is_denied(n) && n[0] + base == line.entry as i32 + 1
        }),
        ("letter #, the one before, differs from letter #", &|n| {
            is_denied(n) && n[0] + base == line.entry as i32 - 1
        }),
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
    // A chain leads through equal letters, from one that the line compares to the other.
    for chain in sentence
        .split([',', '.'])
        .flat_map(|clause| clause.split(" and "))
        .filter(|clause| clause.contains(" = "))
    {
        let number = |letter: &str| letter.rsplit(' ').next().unwrap().parse().unwrap();
        let letters: Vec<i32> = chain.split(" = ").map(number).collect();
        assert!(
            letters.windows(2).all(|pair| same(before, pair)),
            "{sentence}"
        );
        assert_eq!(letters[0] - letters[letters.len() - 1], i - l, "{sentence}");
        checked += letters.len();
        found.push("a chain");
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
        found
            .iter()
            .any(|pattern| pattern.starts_with("th") || pattern.starts_with("position")),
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
            let (mut after, mut previous_entry) = (case.start(), None);
            for (line, sentence) in lines.iter().zip(sentences) {
                let before = after.clone();
                case.apply(&mut after, line);
                let base = i32::from(zero_based);
                let said = Said {
                    sentence,
                    line,
                    base,
                    before: &before,
                    after: &after,
                };
                patterns.extend(check(&case, &said, previous_entry.replace(line.entry)));
            }
        }
    }
    assert_eq!(patterns.len(), 14, "{patterns:?}");
}
