//! Blanks, against a search through all the tables of short words.

use std::collections::BTreeSet;

use kmp_validator::lab::Random;
use kmp_validator::{Convention, Options, Reason, Report, check};

use crate::WRITINGS;
use crate::checker::Case;

const LENGTH: usize = 7;

fn fits(table: &[i32], cells: &[Option<i32>]) -> bool {
    let mut pairs = table.iter().zip(cells);
    table.len() == cells.len() && pairs.all(|(&value, cell)| cell.is_none_or(|cell| cell == value))
}

/// The values that the tables which fit `cells` have at `index`, largest first.
fn values_at(tables: &[Vec<i32>], cells: &[Option<i32>], index: usize, offset: i32) -> Vec<i32> {
    let fitting = tables.iter().filter(|table| fits(table, cells));
    let values: BTreeSet<i32> = fitting.map(|table| table[index] + offset).collect();
    values.into_iter().rev().collect()
}

fn listed(report: &Report) -> Vec<(usize, Vec<i32>)> {
    let blanks = report.blanks.iter();
    blanks
        .map(|blank| (blank.entry, blank.allowed.clone()))
        .collect()
}

#[test]
fn verdicts_fillings_and_allowed_values_agree_with_brute_force() {
    let mut random = Random::new(12);
    for writing in WRITINGS {
        let tables = Vec::from_iter(writing.tables(LENGTH + 1));
        let whole = Vec::from_iter(tables.iter().filter(|table| table.len() == LENGTH));
        let (shift, offset) = (writing.shift(), writing.offset);
        let mut proved = 0;
        for _ in 0..400 {
            let table = whole[random.below(whole.len())];
            let cell = |(index, &value): (usize, &i32)| match random.below(8) {
                0..3 => None,
                3 => Some(random.below(index + 2) as i32 - 1),
                _ => Some(value),
            };

            let cells: Vec<Option<i32>> = table.iter().enumerate().map(cell).collect();
            let report = writing.check(&cells, false);

            let is_fillable =
                |&length: &usize| tables.iter().any(|table| fits(table, &cells[..length]));
            let reach = (1..=LENGTH).take_while(is_fillable).count();
            assert_eq!(report.valid, reach == LENGTH, "{cells:?}");
            let blanks = (0..LENGTH).filter(|&index| cells[index].is_none());
            let blanks =
                blanks.map(|index| (index + 1 + shift, values_at(&tables, &cells, index, offset)));
            assert_eq!(listed(&report), Vec::from_iter(blanks), "{cells:?}");
            let open = [&cells[..reach], &[None]].concat();
            assert_eq!(
                report.allowed,
                values_at(&tables, &open, reach, offset),
                "{cells:?}"
            );

            let filled = report.values.as_ref().unwrap()[shift..]
                .iter()
                .map(|value| value - offset);
            let filled = Vec::from_iter(filled);
            assert!(tables.contains(&filled[..reach].to_vec()), "{cells:?}");
            if cells.contains(&None) {
                assert!(fits(&filled, &cells[..LENGTH.min(reach + 1)]), "{cells:?}");
            }
            if !report.valid {
                let values = &cells[..=reach];
                proved += Case { writing, values }.assert_proved(&report).min(1);
            }
        }
        assert!(proved > 30, "{proved}");
    }
}

fn checked(text: &str, adjust: impl FnOnce(&mut Options)) -> Report {
    let mut options = Options::default();
    adjust(&mut options);
    check(text, &options).remove(0)
}

#[test]
fn a_filling_is_not_said_to_have_the_fewest_letters() {
    let report = checked("0 ? 1 ? 3", |_| ());
    assert_eq!(listed(&report), [(2, vec![0]), (4, vec![2])]);
    assert!(report.valid && !report.verdict().contains("fewest"));
}

#[test]
fn a_word_fills_the_blanks_and_judges_the_rest() {
    let with_word = |text| checked(text, |options| options.word = Some("abaabc".into()));
    let right = with_word("0 1 ? 2 ? 3");
    assert!(right.valid);
    assert_eq!(right.convention, Convention::NextOneBased);
    assert_eq!(right.values, Some(vec![0, 1, 1, 2, 2, 3]));
    assert_eq!(listed(&right), [(3, vec![1]), (5, vec![2])]);

    let wrong = with_word("lps = 0 ? 1 2 ? 0");
    assert_eq!(wrong.wrong_entries(), [4]);
    assert_eq!(wrong.rejection.unwrap().reason, Reason::NotThisWord);
}

#[test]
fn detection_passes_over_blanks() {
    let detected = |text| checked(text, |_| ()).convention;
    assert_eq!(detected("? 0 1 2"), Convention::Pi);
    assert_eq!(detected("? -1 1 0 2"), Convention::Strong);
    assert_eq!(detected("-1 ? 1 2 3"), Convention::PiMinusOne);
    assert_eq!(detected("-1 0 ? 1 0 2 -1 1"), Convention::StrongNext);
    assert!(checked("0 1 ? 1", |_| ()).valid);
    assert!(
        checked("0 ? 2 1", |_| ())
            .fits
            .contains(&Convention::NextOneBased)
    );
}

#[test]
fn a_bound_and_too_many_values_are_refused() {
    let bounded = checked("0 ? 1", |options| options.max_letters = Some(2));
    assert!(bounded.error.unwrap().message.contains("bound"));
    let of_length = |length: usize| checked(&format!("0 ?{}", " 0".repeat(length - 2)), |_| ());
    assert!(of_length(200).valid);
    assert!(of_length(201).error.unwrap().message.contains("200"));
}
