//! No number is lost: put anywhere into any notation, it is a value, or a note or an error names it.

use kmp_validator::Report;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;

use crate::notations::{GRIDS, HEADINGS, LISTS, print, word_and_table};
use crate::{join, read, read_each_line, values};

/// None of the texts has these digits, and no table is long enough to have them as a position.
const STRAY: i32 = 789;

fn accounts_for_stray(report: &Report) -> bool {
    let error = report.error.iter().map(|error| &error.message);
    values(report).contains(&STRAY)
        || report
            .notes
            .iter()
            .chain(error)
            .any(|said| said.contains(&STRAY.to_string()))
}

fn assert_accounted(text: &str, at: usize, [before, after]: [&str; 2]) {
    let text = format!("{}{before}{STRAY}{after}{}", &text[..at], &text[at..]);
    for reports in [read(&text), read_each_line(&text)] {
        assert!(reports.iter().any(accounts_for_stray), "{text:?}");
    }
}

const SURROUNDINGS: [[&str; 2]; 7] = [
    [" ", " "],
    ["\n", "\n"],
    [", ", ", "],
    [" (", ") "],
    ["\n", ". "],
    ["\t", ": "],
    [" | ", " | "],
];

#[test]
fn a_stray_at_any_place_of_any_paste_is_accounted_for() {
    for file in [
        include_str!("../pastes.json"),
        include_str!("../reading.json"),
    ] {
        for case in serde_json::from_str::<Vec<Value>>(file).unwrap() {
            let text = case["text"].as_str().unwrap();
            for at in (0..=text.len()).filter(|&at| text.is_char_boundary(at)) {
                for surroundings in SURROUNDINGS {
                    assert_accounted(text, at, surroundings);
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1974),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_stray_in_any_notation_is_accounted_for(
        (word, table) in word_and_table(),
        [index, letter, value] in prop::sample::select(HEADINGS),
        place in any::<prop::sample::Index>(),
        surroundings in prop::sample::select(&SURROUNDINGS[..]),
    ) {
        let mut lines = vec![[index, letter, value].map(str::to_owned)];
        lines.extend(word.chars().zip(&table).enumerate().map(|(at, (letter, value))| [at.to_string(), letter.to_string(), value.to_string()]));
        let lists = LISTS.iter().map(|&list| print(list, &table));
        let down = GRIDS.iter().map(|&grid| join(lines.iter().map(|line| print(grid, line)), ""));
        let across = GRIDS.iter().map(|&grid| join((0..3).map(|row| print(grid, lines.iter().map(|line| &line[row]))), ""));
        let entries = join(table.iter().enumerate().map(|(at, value)| format!("f[{at}] = {value}")), "\n");
        for text in lists.chain(down).chain(across).chain([entries]) {
            let places: Vec<usize> = text.char_indices().map(|(at, _)| at).collect();
            assert_accounted(&text, *place.get(&places), surroundings);
        }
    }
}

#[test]
fn numbers_beyond_a_quotation_are_listed() {
    let notes = read("This sentence is too long to be quoted by page 12 or 13\n0 0 1")
        .remove(0)
        .notes;
    assert!(
        notes[0].ends_with("That includes the numbers 12 and 13."),
        "{notes:?}"
    );
}
