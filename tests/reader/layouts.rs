//! Tables among the things that people publish with them.

use crate::{join, read, read_each_line, read_one, values};

/// Asserts each table as `word: values`, or only its values if it has no word.
#[track_caller]
fn assert_tables(text: &str, wanted: &[&str]) {
    let describe = |report: &kmp_validator::Report| match (&report.error, &report.word) {
        (Some(error), _) => error.to_string(),
        (None, Some(word)) => format!("{word}: {}", join(values(report), " ")),
        (None, None) => join(values(report), " "),
    };
    assert_eq!(
        read(text).iter().map(describe).collect::<Vec<_>>(),
        wanted,
        "{text}"
    );
}

#[test]
fn the_word_is_found_beside_its_table() {
    for text in [
        "pattern = \"tartan\"\nlps = [0, 0, 0, 1, 2, 0]",
        "Input: tartan\nOutput: 0 0 0 1 2 0",
        "text = \"a tartan\"\npat = \"tartan\"\n[0, 0, 0, 1, 2, 0]",
        "For the word “tartan”,\nthe table is 0, 0, 0, 1, 2, 0.",
        "assert_eq!(borders(b\"tartan\"), vec![0, 0, 0, 1, 2, 0]);",
        "assertArrayEquals(new int[]{0, 0, 0, 1, 2, 0}, build('tartan'));",
        ">>> borders('tartan')\n[0, 0, 0, 1, 2, 0]",
        "print(borders('tartan'))  # [0, 0, 0, 1, 2, 0]",
        "{\n \"lps\": [0, 0, 0, 1, 2, 0],\n \"word\": \"tartan\"\n}",
        "tartan -> 0 0 0 1 2 0",
        "tartan\n000120",
        "t a r t a n\n↓ ↓ ↓ ↓ ↓ ↓\n0 0 0 1 2 0",
        "Task 2 (5 marks): give the table of tartan.\n0 0 0 1 2 0",
        "| pattern P | t | a | r | t | a | n |\n| f | 0 | 0 | 0 | 1 | 2 | 0 |",
        "P t a r t a n\n  0 0 0 1 2 0",
        "w t a r t a n\nf 0 0 0 1 2 0",
        "['t', 'a', 'r', 't', 'a', 'n']\n[0, 0, 0, 1, 2, 0]",
        "s: t a r t a n \\0\npi: 0 0 0 1 2 0",
        "Pattern:\nt a r t a n\nLPS:\n0 0 0 1 2 0",
        "t a r t a n\n0 1 2 3 4 5\n0 0 0 1 2 0",
        "t a r t a n\n0 0 0 1 2 0\n0 1 2 3 4 5",
        "0 1 2 3 4 5 <- index\nt a r t a n <- pattern\n0 0 0 1 2 0 <- lps",
        "prefix t ta tar tart tarta tartan\nborder 0 0 0 1 2 0",
        "t 0\na 0\nr 0\nt 1\na 2\nn 0",
        "t -> 0\nta -> 0\ntar -> 0\ntart -> 1\ntarta -> 2\ntartan -> 0",
        "j\n1\n2\n3\n4\n5\n6\nP[j]\nt\na\nr\nt\na\nn\nf(j)\n0\n0\n0\n1\n2\n0",
    ] {
        assert_tables(text, &["tartan: 0 0 0 1 2 0"]);
    }
}

#[test]
fn a_word_may_hold_spaces_signs_and_digits() {
    assert_tables(
        "W[i]\tg\to\t \tg\to\nT[i]\t0\t0\t0\t1\t2",
        &["go go: 0 0 0 1 2"],
    );
    assert_tables("pattern: go go\nlps: 0 0 0 1 2", &["go go: 0 0 0 1 2"]);
    assert_tables("g o # g o\n0 0 0 1 2", &["go#go: 0 0 0 1 2"]);
    assert_tables("pattern: 1 0 1 1\nlps: 0 0 1 1", &["1011: 0 0 1 1"]);
    assert_tables("pattern = \"0100\"\nlps = [0, 0, 1, 1]", &["0100: 0 0 1 1"]);
}

#[test]
fn a_first_letter_is_no_label_without_a_sign_of_it() {
    assert_tables("s t a r\n0 0 0", &["star: 0 0 0"]);
    assert_tables("s t a r\nnext: -1 0 0 0", &["star: -1 0 0 0"]);
}

#[test]
fn a_name_or_a_title_is_no_word() {
    assert_tables("anna 0 0 1 2\nbob 0 1 2", &["0 0 1 2", "0 1 2"]);
    assert_tables("Lesson\n0 0 1 2 0 1", &["0 0 1 2 0 1"]);
    assert_tables("Pattern 1: 0 0 1\nPattern 2: 0 1 2", &["0 0 1", "0 1 2"]);
}

#[test]
fn each_of_several_tables_gets_its_own_word() {
    let both = ["noon: 0 0 0 1", "eel: 0 1 0"];
    assert_tables("n o o n\n0 0 0 1\n\ne e l\n0 1 0", &both);
    assert_tables("0 0 0 1\nn o o n\n0 1 0\ne e l", &both);
    assert_tables(
        "cases = [(\"noon\", [0, 0, 0, 1]), (\"eel\", [0, 1, 0])]",
        &both,
    );
    assert_tables(
        "The table of \"noon\" is 0, 0, 0, 1, and that of \"eel\" is 0, 1, 0.",
        &both,
    );
    assert_tables("n o o n\n[0, 0, 0, 1]\n[0, 1]", &["noon: 0 0 0 1", "0 1"]);
    assert_tables(
        "串aabac的next数组为0 1 2 1 2，nextval数组为0 0 2 0 2。",
        &["aabac: 0 1 2 1 2", "aabac: 0 0 2 0 2"],
    );
}

#[test]
fn labels_and_brackets_part_tables_and_bare_lines_do_not() {
    assert_tables("0 0 1\n2 0 1", &["0 0 1 2 0 1"]);
    assert_tables("lps: 0 0 1\n     2 0 1", &["0 0 1 2 0 1"]);
    assert_tables("[[0, 0, 1], [0, 1, 2]]", &["0 0 1", "0 1 2"]);
    assert_tables("1. 0 0 1\n2. 0 1 2", &["0 0 1", "0 1 2"]);
    assert_tables("a: 011\nb: 012\nc: 010", &["0 1 1", "0 1 2", "0 1 0"]);
    assert_tables(
        "| no | word | lps |\n| 1 | aba | 0 0 1 |\n| 2 | aab | 0 1 0 |",
        &["aba: 0 0 1", "aab: 0 1 0"],
    );
    assert_tables("A. 0112\nB. 0121", &["0 1 1 2", "0 1 2 1"]);
    assert_tables("next = 0 1 1, nextval = 0 1 0", &["0 1 1", "0 1 0"]);
    assert_tables(
        "next[1]=0 nextval[1]=0\nnext[2]=1 nextval[2]=0",
        &["0 1", "0 0"],
    );
}

#[test]
fn columns_of_prefixes_and_suffixes_are_left_out() {
    let text = "| part | prefixes | suffixes | longest border |\n\
                | e    | -        | -        | 0 |\n\
                | ey   | e        | y        | 0 |\n\
                | eye  | e, ey    | ye, e    | 1 |";
    assert_tables(text, &["eye: 0 0 1"]);
    assert_eq!(read_one(text).notes.len(), 2);
}

#[test]
fn program_output_is_read() {
    assert_tables("i = 0, lps = 0\ni = 1, lps = 1\ni = 2, lps = 0", &["0 1 0"]);
    assert_tables("   pi\n0   0\n1   0\n2   1", &["0 0 1"]);
    assert_tables("Pos  Longest border\n1    0\n2    1\n3    2", &["0 1 2"]);
    assert_tables("lps: 0 0 1\nPattern found at 0 4 9", &["0 0 1"]);
    assert_tables("f[0] = 0 (one letter)\nf[1] = 1 since both agree", &["0 1"]);
    assert_tables("vector<int> f(3, 0);\nf: 0 0 1", &["0 0 1"]);
    assert_tables("index -1 0 1\nnext -1 0 0", &["-1 0 0"]);
    assert_tables("Length of pattern: 100\nlps: 0 0 1 2 0", &["0 0 1 2 0"]);
    assert_tables("00 01 02 00", &["0 1 2 0"]);
    assert_tables("0E+00 1.2e+01 1e+2", &["0 12 100"]);
}

#[test]
fn a_label_and_a_line_say_where_each_table_stood() {
    let reports = read("Sheet 2\r\n\r\n$\\pi$: 0 0 1\r\nint next[3] = {-1, 0, 0};\r\n\r\n[0, 1]");
    let places: Vec<_> = reports
        .iter()
        .map(|report| (report.label.as_deref(), report.line))
        .collect();
    assert_eq!(
        places,
        [(Some("π"), 3), (Some("int next[3]"), 4), (None, 6)]
    );
}

#[test]
fn whatever_is_assumed_gets_a_note() {
    for (text, note) in [
        (
            "pi: 0 0 1\nz: 0 0 1",
            "Left out “z: 0 0 1”, which is not part of a failure table.",
        ),
        (
            "3 points\n0 0 1",
            "Left out “3 points”, which is not part of a failure table.",
        ),
        (
            "0 0 1 // 2 is next",
            "Left out “// 2 is next”, which is not part of a failure table.",
        ),
        (
            "[0, 0, 1] 2",
            "Left out “2”, which is not part of a failure table.",
        ),
        (
            "pi - 0 0 1",
            "Left out “-”, which is not part of a failure table.",
        ),
        (
            "1 2 3\n0 0 1",
            "Took the numbers that count up from “1” as positions, not as values.",
        ),
        (
            "3\n0 0 1",
            "Took “3” as the number of values, not as one of them.",
        ),
        ("aba\n0 0 1", "Took “aba” as the word."),
        ("001", "Took each digit of “001” as one value."),
        (
            "pi,,0,0,1",
            "Left out the empty cell before the first value, “0”.",
        ),
    ] {
        let report = read_one(text);
        assert_eq!(values(&report), [0, 0, 1], "{text}");
        assert_eq!(report.notes, [note]);
    }
}

#[test]
fn a_plain_table_gets_no_note() {
    for text in [
        "0 0 1",
        "lps = [0, 0, 1];",
        "It is [0, 0, 1].",
        "i 1 2 3\nP a b a\nf 0 0 1",
        "```text\n0 0 1\n```",
    ] {
        assert_eq!(read_one(text).notes, [""; 0], "{text}");
    }
}

#[test]
fn many_notes_are_counted_rather_than_listed() {
    let notes = read_one(&format!("{}0 0 1", "Some remark here\n".repeat(1004))).notes;
    assert_eq!(notes.len(), 5);
    assert_eq!(notes[4], "Left out 1,000 more pieces of text.");
}

#[test]
fn each_line_is_one_answer() {
    let reports =
        read_each_line("hannah: 0 0 1 2 0 0\n\nJo Li,0,1\n0 1 2\n0 x\nkim: no idea\n[]\nmax: 0");
    let answers: Vec<_> = reports
        .iter()
        .map(|report| {
            (
                report.line,
                report.label.as_deref(),
                values(report),
                report.error.is_some(),
            )
        })
        .collect();
    assert_eq!(
        answers,
        [
            (1, Some("hannah"), &[0, 0, 1, 2, 0, 0][..], false),
            (3, Some("Jo Li"), &[0, 1], false),
            (4, None, &[0, 1, 2], false),
            (5, None, &[0], true),
            (6, Some("kim"), &[], true),
            (7, None, &[], true),
            (8, Some("max"), &[0], false),
        ]
    );
    assert!(reports.iter().all(|report| report.word.is_none()));
}

#[test]
fn a_student_number_is_a_label_only_among_answers() {
    let answer = read_each_line("20481,0,0,1").remove(0);
    assert_eq!(
        (answer.label.as_deref(), values(&answer)),
        (Some("20481"), &[0, 0, 1][..])
    );
    assert_eq!(answer.notes, ["Took “20481” as a label, not as a value."]);
    assert_tables("0 1 2\n20481 0 0 1", &["0 1 2 20481 0 0 1"]);
}

#[test]
fn a_name_fills_its_cell() {
    let reports = read_each_line("Student 3,0 0 1\nStudent 4,0,0,1\nTeam 5\t0\t1\nAnn,\nlps 3,0,1");
    let answers: Vec<_> = reports
        .iter()
        .map(|report| (report.label.as_deref().unwrap(), values(report)))
        .collect();
    assert_eq!(
        answers,
        [
            ("Student 3", &[0, 0, 1][..]),
            ("Student 4", &[0, 0, 1]),
            ("Team 5", &[0, 1]),
            ("Ann", &[]),
            ("lps", &[3, 0, 1])
        ]
    );
}
