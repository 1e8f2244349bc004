//! Texts that are huge, or no tables at all.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{read, read_each_line, read_one, values};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "0", "1", "2", "-1", "−1", "012", "1.5", "９", "99999999999", "-", "...", ".",
    " ", " ", " ", "\n", "\n", "\r", "\t", ",", ";", "|", "&", ":", "=", "->",
    "[", "]", "(", ")", "{", "}", "\"", "'", "“", "`", "$", "*", "_", "#", "//", "/*", "*/",
    "a", "b", "ab", "i", "P", "lps", "f[0]", "f[1]", "pattern", "z", "串", "🙂", "\u{feff}", "\0",
    "<tr>", "<td>", "</tr>", "<b", ">", "&minus;", "\\\\", "\\textbf{", "\\begin{array}{", "\\",
];

fn assert_answered(text: &str) {
    for reports in [read(text), read_each_line(text)] {
        assert!(!reports.is_empty());
        for report in reports {
            assert!(
                report.error.is_some() || !values(&report).is_empty(),
                "{text:?}"
            );
            assert!(
                report.line
                    <= 1 + text
                        .matches(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'])
                        .count()
            );
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 20_000,
        rng_seed: RngSeed::Fixed(1970),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_mix_of_notations_is_answered(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..30)) {
        assert_answered(&pieces.concat());
    }

    #[test]
    fn any_characters_are_answered(chars in prop::collection::vec(any::<char>(), 0..20)) {
        assert_answered(&String::from_iter(chars));
    }
}

#[test]
fn deep_brackets_need_no_stack() {
    let text = format!("{}0, 0, 1{}", "[".repeat(500_000), "]".repeat(500_000));
    assert_eq!(values(&read_one(&text)), [0, 0, 1]);
}

#[test]
fn thousands_of_errors_each_have_their_column() {
    let reports = read(&"[0, é, 1]".repeat(20_000));
    let columns = reports
        .iter()
        .map(|report| report.error.as_ref().unwrap().column);
    assert!(columns.eq((0..20_000).map(|table| 9 * table + 5)));
}

#[test]
fn a_huge_word_is_not_copied_to_thousands_of_short_tables() {
    let reports = read(&format!(
        "pattern = {}\n{}",
        "ab".repeat(50_000),
        "[0, 0]\n".repeat(5_000)
    ));
    assert_eq!(reports.len(), 5_000);
    assert!(reports.iter().all(|report| report.word.is_none()));
    assert!(reports[0].notes[0].starts_with("Left out “pattern = abab"));
}

#[test]
fn the_limit_is_ten_million_values() {
    let error = read_one(&"0".repeat(10_000_001)).error.unwrap();
    assert_eq!(error.column, 10_000_001);
    assert_eq!(
        error.message,
        "This table has more than 10,000,000 values, which is the limit."
    );
}

#[test]
fn a_text_far_larger_than_any_table_is_refused_whole() {
    let error = read_one(&format!("0 1\n{}", "()".repeat(1_500_001)))
        .error
        .unwrap();
    assert_eq!(
        error.message,
        "This text has more than 3,000,000 words and signs, which is the limit."
    );
}
