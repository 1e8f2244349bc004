//! What the panel marks must be true of the letters that it shows.

use super::*;
use crate::convention::Convention;
use crate::input::Table;
use crate::judge::judge;

const WHOLE: Window = Window {
    first: 1,
    count: 30,
};

/// Every word of seven letters over three, up to its first letter.
fn words() -> impl Iterator<Item = String> {
    let letter = |number: u32, digit| char::from(b'a' + (number / 3_u32.pow(digit) % 3) as u8);
    (0..3_u32.pow(6)).map(move |number| (0..7).rev().map(|digit| letter(number, digit)).collect())
}

fn why(
    convention: Convention,
    values: &[i32],
    word: Option<&str>,
    focus: Focus,
    window: Window,
) -> Why {
    let options = Options {
        word: word.map(str::to_owned),
        ..Options::default()
    };
    let finding = judge(Table::of(values.to_vec()), convention, &options);
    Why::of(&finding, &options, focus, window, &|_| None)
}

fn decided(entry: usize) -> Focus {
    Focus {
        entry,
        decided: true,
    }
}

fn letter_at(why: &Why, position: usize) -> &Option<String> {
    &why.columns[position - 1].letter
}

#[test]
fn against_a_word_equal_and_different_letters_are_marked_as_such() {
    for (word, &convention) in words().step_by(5).zip(Convention::ALL.iter().cycle()) {
        let right = convention.table(&word);
        for (index, value) in (0..7).flat_map(|index| (-2..9).map(move |value| (index, value))) {
            let mut values = right.clone();
            values[index] = value;
            let why = why(convention, &values, Some(&word), decided(index + 1), WHOLE);
            assert_eq!(why.subject == WhySubject::Meaning, values == right);
            assert!(!why.rows.is_empty() || why.remark.is_some());
            for row in &why.rows {
                for slid in &row.letters {
                    let is_equal = *letter_at(&why, row.shift + slid.position) == slid.letter;
                    let should_be = match slid.look {
                        WhyLook::Match => true,
                        WhyLook::Marked => false,
                        WhyLook::Clash => row.sentence.ends_with("they are equal."),
                        WhyLook::Plain | WhyLook::Known => is_equal,
                    };
                    assert_eq!(is_equal, should_be, "{word} {values:?}: {}", row.sentence);
                }
            }
        }
    }
}

#[test]
fn each_forced_letter_is_tied_to_one_with_its_name_or_is_new() {
    let mut proofs = 0;
    for (word, &convention) in words().zip([Convention::Pi, Convention::Nextval].iter().cycle()) {
        for value in 0..7 {
            let values = [&convention.table(&word)[..6], &[value]].concat();
            let why = why(convention, &values, None, decided(7), WHOLE);
            if why.subject != WhySubject::Proof {
                continue;
            }
            proofs += 1;
            assert!(why.columns.iter().any(|column| column.clashes));
            for (index, column) in why.columns.iter().enumerate() {
                let tie = column.tie.as_ref().unwrap();
                let is_new = why.columns[..index]
                    .iter()
                    .all(|other| other.letter != column.letter);
                assert_eq!((tie.twin.is_none(), tie.entry.is_none()), (is_new, is_new));
                assert!(
                    tie.twin
                        .is_none_or(|twin| *letter_at(&why, twin) == column.letter)
                );
                assert!(tie.entry.is_none_or(|entry| entry < 7), "{values:?}");
            }
        }
    }
    assert!(proofs > 1000);
}

#[test]
fn a_value_that_is_being_checked_has_no_marks() {
    let focus = Focus {
        entry: 3,
        decided: false,
    };
    let why = why(Convention::Pi, &[0, 1, 1], None, focus, WHOLE);
    assert_eq!((why.subject, why.gist), (WhySubject::Meaning, None));
    assert!(
        why.columns
            .iter()
            .all(|column| column.look == WhyLook::Plain)
    );
}

#[test]
fn a_proof_opens_with_how_to_read_its_value() {
    let remark = |convention, values: &[i32]| {
        why(convention, values, None, decided(values.len()), WHOLE).remark
    };
    assert_eq!(remark(Convention::Pi, &[0, 1, 1]), None);
    let nextval = remark(Convention::Nextval, &[0, 1, 0, 2, 1, 0, 3]).unwrap();
    assert!(
        nextval
            .contains("length 3 − 1 = 2 ends at letter 6 and then letter 7 differs from letter 3"),
        "{nextval}"
    );
}

#[test]
fn a_long_proof_holds_only_its_two_ends() {
    let mut values = Convention::Pi.table(&"ab".repeat(5000));
    values.push(2);
    let window = Window {
        first: 9992,
        count: 12,
    };
    let why = why(Convention::Pi, &values, None, decided(10_001), window);
    let shown = Vec::from_iter(why.columns.iter().map(|column| column.position));
    assert_eq!(shown, [1, 2, 3, 4, 5, 9998, 9999, 10_000, 10_001]);
}
