//! A verdict that rests on a guess says so, and one that does not is left alone.

use kmp_validator::read_values;

use crate::{read, read_against};

#[test]
fn another_reading_with_another_verdict_is_named() {
    for (text, verdict, note) in [
        (
            "0 0 1 2\n0 1 0 1\n0 0 0 2",
            "Read as several tables, the text gets another verdict.",
            "If each line is a table of its own, 2 of the 3 are valid.",
        ),
        ("0 1 2 0; 0 0 1 0 \n", "", ""),
        (
            "-1 0 0; -1 0 1",
            "Read another way, it is not valid.",
            "If “-1 0 0; -1 0 1” is one table, the table is not valid.",
        ),
        (
            "0,0;1,0;2,0",
            "Read another way, it is not valid.",
            "If every comma separates two values, the table is not valid.",
        ),
        (
            "0 0 1\n2. 9",
            "Read another way, it is not valid.",
            "If “2. 9” is part of the table, the table is not valid.",
        ),
        ("0 1 2 3\n0 0 1 2", "", ""),
        (
            "hannah: 0 0 1 2 0 0",
            "Read another way, it is valid.",
            "If “hannah” is only a name, the table is valid.",
        ),
        (
            "Barbara: 0 0 1 2 3 0 1",
            "It was checked without a word.",
            "If “Barbara” is the word, the table is not valid.",
        ),
        (
            "s = \"abababca\"\n0 0 1 2 3",
            "It was checked without a word.",
            "If “abababca” is the word, the table is not valid.",
        ),
        (
            "e\u{301} t e\u{301}\n0 0 1",
            "It was checked without a word.",
            "The letters “e\u{301} t e\u{301}” were not used as the word",
        ),
    ] {
        let report = read(text).remove(0);
        let doubts = report
            .notes
            .iter()
            .filter(|note| note.starts_with("If ") && note.ends_with(" valid."))
            .count();
        assert!(
            report.verdict().ends_with(verdict),
            "{text}: {}",
            report.verdict()
        );
        assert!(
            report.notes[0].starts_with(note),
            "{text}: {:?}",
            report.notes
        );
        assert_eq!(doubts, usize::from(note.starts_with("If ")), "{text}");
    }
}

#[test]
fn a_stated_word_ends_all_doubt_about_the_word() {
    let report = read_against("abab", "e\u{301} t e\u{301} t\n0 0 1 2").remove(0);
    assert!(report.valid && !report.verdict().contains("without a word"));
}

#[test]
fn a_blank_is_refused_where_every_value_is_needed() {
    let tables = read_values("[0, 0, 1]\n[0, ?, 1]");
    assert_eq!(tables[0], Ok(vec![0, 0, 1]));
    assert_eq!(
        tables[1].as_ref().unwrap_err().to_string(),
        "line 2, column 5: Value 2 is a blank, “?”, and here every value is needed."
    );
}
