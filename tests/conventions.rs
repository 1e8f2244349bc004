//! The nine conventions: their tables, their detection, their conversion, and checks against a word.

mod common;

use common::oracle;
use kmp_validator::{Convention, Convention::*, ConvertError, Options, Reason, Report, check};

/// The table of `word` with its optional last entry, from the definitions.
fn longest_table(convention: Convention, word: &[u8]) -> Vec<i32> {
    let (pi, strong) = (oracle::pi(word), oracle::strong(word));
    let plus =
        |table: &[i32], amount: i32| table.iter().map(|value| value + amount).collect::<Vec<_>>();
    let after = |first: i32, rest: Vec<i32>| [vec![first], rest].concat();
    match convention {
        Pi => pi,
        PiMinusOne => plus(&pi, -1),
        Next => after(-1, pi),
        NextOneBased => after(0, plus(&pi, 1)),
        PiPadded => after(0, pi),
        Strong => strong,
        StrongNext => after(-1, strong),
        Nextval => after(0, plus(&strong, 1)),
        Restricted => strong.iter().map(|&value| value.max(0)).collect(),
        other => panic!("{other} has no definition here"),
    }
}

fn spelled(word: &[u8]) -> String {
    word.iter()
        .map(|letter| char::from(b'a' + letter))
        .collect()
}

fn report(text: &str, convention: Option<Convention>, word: Option<&str>) -> Report {
    let mut options = Options::default();
    (options.convention, options.word) = (convention, word.map(str::to_owned));
    check(text, &options).remove(0)
}

fn listed(values: &[i32]) -> String {
    format!("{values:?}")
}

fn for_each_table(max_len: usize, mut visit: impl FnMut(Convention, &str, Vec<i32>)) {
    oracle::for_each_word(max_len, &mut |word| {
        for &convention in Convention::ALL.iter().filter(|_| !word.is_empty()) {
            visit(convention, &spelled(word), longest_table(convention, word));
        }
    });
}

#[test]
fn a_words_table_is_valid_with_and_without_its_optional_entry() {
    for_each_table(6, |convention, word, longest| {
        assert_eq!(convention.table(word), longest[..word.len()]);
        let shortest = longest.len() - usize::from(!matches!(convention, Pi | PiMinusOne));
        for len in 1..=longest.len() {
            let found = report(&listed(&longest[..len]), Some(convention), Some(word));
            let reason = found
                .rejection
                .map(|rejection| (rejection.reason, rejection.entry));
            assert_eq!(
                reason,
                (len < shortest).then_some((Reason::TooShort, len + 1)),
                "{convention} {word}"
            );
        }
        let too_long = report(
            &listed(&[&longest[..], &[0]].concat()),
            Some(convention),
            Some(word),
        );
        assert_eq!(
            too_long.rejection.map(|rejection| rejection.reason),
            Some(Reason::TooLong)
        );
    });
}

#[test]
fn allowed_values_are_in_the_users_convention() {
    for_each_table(5, |convention, _, table| {
        if convention == Restricted {
            return;
        }
        let accepts = |&value: &i32| {
            report(
                &listed(&[&table[..], &[value]].concat()),
                Some(convention),
                None,
            )
            .valid
        };
        let accepted: Vec<i32> = (-3..9).rev().filter(accepts).collect();
        let found = report(&listed(&table), Some(convention), None);
        assert!(found.valid && !accepted.is_empty());
        assert_eq!(found.allowed, accepted, "{convention} {table:?}");
    });
}

#[test]
fn every_wrong_entry_is_found() {
    for_each_table(5, |convention, word, table| {
        for wrong in 1..=table.len() {
            let mut changed = table.clone();
            changed[table.len() - 1] += 1;
            changed[wrong - 1] += 1;
            let found = report(&listed(&changed), Some(convention), Some(word));
            let mut entries = vec![wrong, table.len()];
            entries.dedup();
            assert_eq!(found.wrong_entries(), entries);
            assert_eq!(found.expected.as_ref(), Some(&table));
            assert_eq!(
                found.rejection.map(|r| (r.reason, r.entry)),
                Some((Reason::NotThisWord, wrong))
            );
        }
    });
}

#[test]
fn a_word_reveals_the_convention() {
    for &convention in Convention::ALL {
        let found = report(&listed(&convention.table("abaabc")), None, Some("abaabc"));
        assert_eq!((found.convention, found.valid), (convention, true));
    }
    assert_eq!(
        report("0 1 0 2 1 2", None, Some("abaabc")).convention,
        Nextval
    );
    assert_eq!(report("0 0 1", None, Some("abaabc")).convention, Pi);
}

#[test]
fn without_a_word_only_a_label_or_a_first_minus_one_leaves_pi() {
    for (text, convention) in [
        ("0 1 1 2 2 3", Pi),
        ("0 -1 1 0", Pi),
        ("5 0", Pi),
        ("lps: 0 1 1 2", Pi),
        ("next: 0 1 1 2", NextOneBased),
        ("next: 0 0 1 2", Pi),
        ("nextval: 0 1 0 1", Nextval),
        ("nextval: -1 0 0", StrongNext),
        ("π′: 0 -1 1 0", Strong),
        ("-1 -1 0", PiMinusOne),
        ("-1 0 0 1 1", Next),
        ("-1 1 -1", Strong),
        ("-1 0 -1 1 0 2 9", StrongNext),
    ] {
        assert_eq!(report(text, None, None).convention, convention, "{text}");
    }
}

#[test]
fn a_table_is_never_made_valid_by_a_silent_switch() {
    let found = report("0 1 2 1", None, None);
    assert_eq!(
        (found.valid, found.convention, found.fits),
        (false, Pi, vec![NextOneBased])
    );
    for (convention, name) in [(PiPadded, "padded π"), (Restricted, "restricted π′")] {
        let found = report(&listed(&convention.table("abaabc")), None, Some("abaabc"));
        assert!(found.valid && found.verdict().contains(name));
        assert!(
            found.notes[0].starts_with("If you meant a plain π table, it fails there at position")
        );
    }
}

#[test]
fn each_line_uses_one_convention() {
    let mut options = Options::default();
    options.each_line = true;
    let reports = check("-1 0 1\n-1 0 0 1 1\n-1 0 0 1 3\n", &options);
    let found: Vec<_> = reports
        .iter()
        .map(|report| (report.convention, report.valid))
        .collect();
    assert_eq!(found, [(Next, true), (Next, true), (Next, false)]);
}

#[test]
fn words_are_unicode_characters_and_spaces_count() {
    assert_eq!(Pi.table("😀 模😀 "), [0, 0, 0, 1, 2]);
    assert!(report("0 0 0 1 2", None, Some("😀 模😀 ")).valid);
}

#[test]
fn conversion_gives_the_other_table_of_the_same_word() {
    oracle::for_each_word(6, &mut |word| {
        for &from in Convention::ALL
            .iter()
            .filter(|&&from| from != Restricted && !word.is_empty())
        {
            for &to in Convention::ALL {
                assert_eq!(
                    from.convert(&longest_table(from, word), to),
                    Ok(longest_table(to, word))
                );
            }
        }
    });
}

#[test]
fn conversion_refuses_what_is_not_determined() {
    assert_eq!(Strong.convert(&[0, -1], Pi), Err(ConvertError::Incomplete));
    assert_eq!(
        Strong.convert(&[0, -1], Restricted),
        Err(ConvertError::Incomplete)
    );
    assert_eq!(Strong.convert(&[0, -1], Nextval), Ok(vec![0, 1, 0]));
    assert_eq!(
        Restricted.convert(&[0, 0], Pi),
        Err(ConvertError::NeedsWord)
    );
    let invalid = ConvertError::Invalid {
        convention: Pi,
        entry: 3,
        reason: Reason::Shadowed,
    };
    assert_eq!(Pi.convert(&[0, 1, 1], Next), Err(invalid));
}

#[test]
fn extreme_values_are_rejected_in_every_convention() {
    for &convention in Convention::ALL {
        for word in [None, Some("aab")]
            .into_iter()
            .filter(|word| word.is_some() || convention != Restricted)
        {
            for (len, value) in (0..3).flat_map(|len| [(len, i32::MIN + 1), (len, i32::MAX)]) {
                let values = [&convention.table("aab")[..len], &[value]].concat();
                let rejection = report(&listed(&values), Some(convention), word).rejection;
                assert_eq!(
                    rejection.map(|r| (r.entry, r.value)),
                    Some((len + 1, Some(value)))
                );
            }
        }
    }
}
