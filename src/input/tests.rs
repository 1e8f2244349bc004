//! What the page relies on and a report does not show: spans, and half-typed text.

use super::{Settings, Table, read};

fn read_at_most(max_values: usize, text: &str) -> Vec<Table> {
    read(
        text,
        Settings {
            each_line: false,
            max_values,
        },
    )
}

fn table(text: &str) -> Table {
    read_at_most(100, text).remove(0)
}

fn piece<'a>(text: &'a str, span: &std::ops::Range<u32>) -> &'a str {
    &text[span.start as usize..span.end as usize]
}

#[test]
fn blank_text_has_no_table_and_any_other_has_one() {
    assert_eq!(read_at_most(100, " \r\n\t\u{feff}"), []);
    for text in [",", "[]", "---", "//", "<td>"] {
        assert!(table(text).error.is_some(), "{text}");
    }
}

#[test]
fn spans_are_the_values_as_they_were_written() {
    for (text, written) in [
        ("π：−1，０，**12**，**3.0**", &["−1", "０", "12", "3.0"][..]),
        ("<td>&minus;1</td><td>0</td>", &["&minus;1", "0"]),
        ("−10-12", &["−1", "0", "-1", "2"]),
        ("0 12-1-1", &["0", "12", "-1", "-1"]),
    ] {
        let pieces: Vec<_> = table(text)
            .spans
            .iter()
            .map(|span| piece(text, span))
            .collect();
        assert_eq!(pieces, written);
    }
}

#[test]
fn unfinished_lists_are_no_errors() {
    for (text, values) in [
        ("0, 1,", &[0, 1][..]),
        ("[0, 1", &[0, 1]),
        ("lps = [0", &[0]),
        ("10", &[10]),
        ("-1", &[-1]),
    ] {
        let table = table(text);
        assert_eq!((&table.values[..], table.error), (values, None), "{text}");
    }
}

#[test]
fn an_error_spans_its_token_and_keeps_the_values_before_it() {
    for (text, values, span) in [
        ("-", &[][..], 0..1),
        ("[-", &[], 1..2),
        ("next: -", &[], 6..7),
        ("0 1 -", &[0, 1], 4..5),
        ("0\n1\n−", &[0, 1], 4..7),
        ("0 1 x", &[0, 1], 4..5),
        ("0 x 1", &[0], 2..3),
    ] {
        let table = table(text);
        assert_eq!(
            (&table.values[..], table.error.map(|error| error.span)),
            (values, Some(span)),
            "{text}"
        );
    }
}

#[test]
fn the_first_value_beyond_the_limit_is_refused() {
    assert_eq!(read_at_most(3, "1 2 3\n0 0 0")[0].error, None);
    for text in ["0 0 0 0".to_owned(), "0\n".repeat(50)] {
        let table = read_at_most(3, &text).remove(0);
        let error = table.error.unwrap();
        assert_eq!((table.values.len(), error.span), (3, 6..7));
        assert_eq!(error.problem, super::Problem::TooMany(3));
    }
}

#[test]
fn a_question_mark_is_a_blank_only_in_a_cell_of_its_own() {
    for (text, values, blanks) in [
        ("0 ? 1", &[0, 0, 1][..], &[1][..]),
        ("? 0 1 ？", &[0, 0, 1, 0], &[0, 3]),
        ("lps = [?,?,1]", &[0, 0, 1], &[0, 1]),
        ("is it 0 0 1 2?", &[0, 0, 1, 2], &[]),
        ("is it [0, 0, 1]?", &[0, 0, 1], &[]),
    ] {
        let table = table(text);
        assert_eq!(table.error, None, "{text}");
        assert_eq!(
            (&table.values[..], &table.blanks[..]),
            (values, blanks),
            "{text}"
        );
    }
}
