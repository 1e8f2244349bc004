//! Any table, printed in any notation, reads back the same.

use kmp_validator::Convention;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{join, read, read_one, values};

/// What comes before the values, between them and after them.
pub const LISTS: &[[&str; 3]] = &[
    ["", " ", ""],
    ["", ",", "\r\n"],
    ["", "; ", ";"],
    ["\u{feff}", "\t", "\t\n"],
    ["", "\n", "\n"],
    ["", "\r", ""],
    ["", ",\n", ""],
    ["", "\u{a0}", ""],
    ["[", ", ", "]"],
    ["[\n  ", ",\n  ", ",\n]"],
    ["[", "] [", "]"],
    ["π = <", ", ", ">"],
    ["[", ". ", ".]"],
    ["vec![", "usize, ", "_usize]"],
    ["{", "L, ", "L}"],
    ["", ".000e+00\n", ".000e+00"],
    ["\x1b[1;32m", "\x1b[0m \x1b[31m", "\x1b[0m"],
    ["", ",0;", ",0"],
    ["\"", "\",\"", "\""],
    ["\"", " ", "\""],
    ["| **", "** | **", "** |"],
    ["| ", " || ", ""],
    ["│ ", " │ ", " │"],
    ["next：【", "，", "】。"],
    ["static const int kFail[] = {", ", ", "};"],
    ["assert_eq!(table, &[", ", ", "]);"],
    [" * lps -> ", " ", "\n */"],
    ["$$\\pi = \\left(", ",\\, ", "\\right)$$"],
    ["f & \\textbf{", "} & \\textbf{", "} \\\\ \\hline"],
    [
        "<tr>\n<td class=\"v\">",
        "</td>\n<td class=\"v\">",
        "</td>\n</tr>",
    ],
    ["<ul><li>", "</li><li>", "</li></ul>"],
];

/// What comes before the cells of a line of a grid, between them and after them.
pub const GRIDS: &[[&str; 3]] = &[
    ["", "  ", "\n"],
    ["", "\t", "\r\n"],
    ["", ",", "\n"],
    ["\"", "\";\"", "\"\n\n"],
    ["| ", " | ", " |\n|---|---|\n"],
    ["║", "│", "║\n╟─┼─╢\n"],
    ["// ", " ", "\n"],
    ["$", "$ & $", "$ \\\\\n"],
    ["<tr><td>", "</td><td>", "</td></tr>"],
];

pub const HEADINGS: &[[&str; 3]] = &[
    ["i", "P[i]", "next[i]"],
    ["index", "char", "lps"],
    ["下标", "模式串", "部分匹配值"],
    ["j", "W", "T"],
];

pub fn print<T: ToString>(
    [before, between, after]: [&str; 3],
    cells: impl IntoIterator<Item = T>,
) -> String {
    format!("{before}{}{after}", join(cells, between))
}

/// Mostly wrong tables: reading must not depend on the verdict.
fn any_table() -> impl Strategy<Value = Vec<i32>> {
    let value = prop_oneof![8 => -1..4, 2 => -3..120, 1 => 0..=i32::MAX];
    (-1..=0, prop::collection::vec(value, 1..30))
        .prop_map(|(first, rest)| [vec![first], rest].concat())
}

pub fn word_and_table() -> impl Strategy<Value = (String, Vec<i32>)> {
    let word = prop_oneof!["[ab]{3,20}", "[a-z]{3,9}", "[ACGT]{3,20}", "[上海é🙂]{3,9}"];
    (word, prop::sample::select(Convention::ALL)).prop_map(|(word, convention)| {
        let table = convention.table(&word);
        (word, table)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(1977),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_list_reads_back(table in any_table()) {
        for &notation in LISTS {
            let text = print(notation, &table);
            let report = read_one(&text);
            prop_assert_eq!((values(&report), &report.error), (&table[..], &None), "{}", text);
        }
    }

    #[test]
    fn a_wrapped_list_reads_back(table in any_table(), width in 5..12usize) {
        let text = join(table.chunks(width).map(|line| join(line, " ")), "\n");
        let report = read_one(&text);
        prop_assert_eq!(values(&report), table);
    }

    #[test]
    fn entries_read_back(table in any_table(), base in 0..2usize) {
        for (open, close, separator) in [("lps[", "] = ", "\n"), ("f(", ")=", ", "), ("", ": ", ", "), ("", " -> ", "\n")] {
            let entries = (base..).zip(&table).map(|(at, value)| format!("{open}{at}{close}{value}"));
            let text = join(entries, separator);
            let report = read_one(&text);
            prop_assert_eq!((values(&report), &report.error), (&table[..], &None), "{}", text);
        }
    }

    #[test]
    fn a_grid_reads_back_across_and_down((word, table) in word_and_table(), base in 0..2usize) {
        for (&grid, &[index, letter, value]) in GRIDS.iter().flat_map(|grid| HEADINGS.iter().map(move |row| (grid, row))) {
            let row = |heading: &str, cells: Vec<String>| [vec![heading.to_owned()], cells].concat();
            let rows = [
                row(index, (base..base + table.len()).map(|at| at.to_string()).collect()),
                row(letter, word.chars().map(String::from).collect()),
                row(value, table.iter().map(i32::to_string).collect()),
            ];
            let across = join(rows.iter().map(|row| print(grid, row)), "");
            let down = join((0..=table.len()).map(|at| print(grid, rows.iter().map(|row| &row[at]))), "");
            for text in [across, down] {
                let report = read_one(&text);
                prop_assert_eq!((values(&report), report.word.as_ref()), (&table[..], Some(&word)), "{}", text);
            }
        }
    }

    #[test]
    fn a_stray_among_the_values_is_an_error(
        table in any_table(),
        place in any::<prop::sample::Index>(),
        stray in prop::sample::select(&["x", "O", "1.5", "2a", "...", "-", "*", "_", "NaN", "∞", "1/2"][..]),
    ) {
        let place = 1 + place.index(table.len());
        let mut cells: Vec<String> = table.iter().map(i32::to_string).collect();
        cells.insert(place, stray.to_owned());
        for notation in [["", " ", ""], ["", ",", ""], ["lps = [", ", ", "]"], ["| next | ", " | ", " |"]] {
            let text = print(notation, &cells);
            let report = read(&text).remove(0);
            prop_assert!(report.error.is_some(), "{}", text);
            prop_assert_eq!(values(&report), &table[..place], "{}", text);
        }
    }
}
