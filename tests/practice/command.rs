//! `quiz`, and `check` on a class's answers, as a shell runs them.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};

const CLASS: &str = "\
Zoë Müller,0,0,1,1,2
王芳,0,0,1,0,0
Bo,0,0,1,0,0
Cy,1,2,3,4,5
Di,0,0,1,1,9
Ed,0,0,x,1,2
";

/// The exit code, and standard output followed by standard error.
fn run(arguments: &str, input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kmp-validator"));
    command.args(arguments.split(' ')).stdin(Stdio::piped());
    let piped = command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // The command may rightly stop before it has read anything.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let output = child.wait_with_output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat());
    (output.status.code().unwrap(), text.unwrap())
}

#[test]
fn a_wrong_table_is_told_its_mistake_and_a_word_to_try() {
    let (_, one) = run("check --word ababb", "0 0 1 2 2");
    assert!(
        one.contains("if a mismatch tries each shorter length"),
        "{one}"
    );
    assert!(
        one.contains("It also comes out if a mismatch keeps the length"),
        "{one}"
    );
    let (_, only) = run("check --word abba", "0 0 0 3");
    assert!(
        only.contains("read backwards") && only.contains("aba → 0 0 1\n"),
        "{only}"
    );
    let (_, many) = run("check --word aabaaab", "0 1 0 1 2 1 0");
    assert!(
        many.contains("2 other known mistakes give it too."),
        "{many}"
    );
    assert!(many.contains("abaabaaabaabab → "), "{many}");
}

#[test]
fn a_class_ends_with_its_worst_positions_and_commonest_mistakes() {
    let (code, out) = run("check --each-line --word abaab", CLASS);
    let summary: Vec<&str> = out.rsplit("\n\n").next().unwrap().lines().collect();
    let heads: Vec<&str> = summary
        .iter()
        .map(|line| line.split(": ").next().unwrap())
        .collect();
    assert_eq!(summary[0], "6 tables: 1 valid, 4 not valid, 1 unreadable.");
    assert_eq!(
        heads[1..],
        [
            "Most often wrong:",
            "    position 5, in 4 tables",
            "    position 4, in 3 tables",
            "    position 1, in 1 table",
            "    position 2, in 1 table",
            "    position 3, in 1 table",
            "Commonest mistakes:",
            "    reset or fall-unchecked or one-less or skip-first-letter, in 2 tables",
            "    whole, in 1 table",
        ]
    );
    assert_eq!(code, 2);
}

#[test]
fn csv_has_a_row_for_each_student() {
    let (_, out) = run("check --each-line --word abaab --csv", CLASS);
    let starts = [
        "\u{feff}label,line,valid,convention,entry,reason,mistakes,values,message",
        "Zoë Müller,1,true,pi,,,,0 0 1 1 2,",
        "王芳,2,false,pi,4,not-this-word,reset fall-unchecked one-less skip-first-letter,0 0 1 0 0,\"",
        "Bo,3,",
        "Cy,4,false,pi,1,not-this-word,whole,1 2 3 4 5,",
        "Di,5,false,pi,5,not-this-word,,0 0 1 1 9,",
        "Ed,6,false,pi,,,,",
    ];
    assert_eq!(out.split_terminator("\r\n").count(), starts.len());
    for (row, start) in out.lines().zip(starts) {
        assert!(row.starts_with(start), "{row}");
    }
}

#[test]
fn a_blank_earns_no_mark_and_is_not_filled_in_for_the_student() {
    let (_, marked) = run("check --each-line --word abaab --csv", "Ed,0,0,?,1,2");
    assert!(marked.contains("\nEd,1,false,pi,,,,,"), "{marked}");
    let (_, alone) = run("check --csv", "0 0 ? 1 2");
    assert!(alone.contains(",true,pi,,,,0 0 ? 1 2,"), "{alone}");
}

#[test]
fn a_quiz_has_every_question_that_exists_and_refuses_one_more() {
    let ask = |count: usize| {
        run(
            &format!("quiz --exercise fill --format markdown --count {count}"),
            "",
        )
    };
    let (code, refusal) = ask(200);
    assert_eq!(code, 2);
    let exist: usize = refusal
        .split(' ')
        .find_map(|word| word.parse().ok())
        .unwrap();
    let (code, sheet) = ask(exist);
    let words: BTreeSet<&str> = sheet
        .lines()
        .filter(|line| line.starts_with("| word"))
        .collect();
    assert_eq!((code, words.len()), (0, exist));
    assert_eq!(ask(exist + 1), (2, refusal));
    let (code, few) = run("quiz --exercise next --format gift", "");
    assert_eq!((code, few.matches("::Question").count()), (0, 8));
}

#[test]
fn bad_arguments_are_refused_with_their_cause() {
    for (arguments, cause) in [
        ("quiz --exercise word --format gift", "GIFT cannot mark"),
        (
            "quiz --exercise fill --format gift --count 201",
            "at most 200",
        ),
        ("quiz --exercise fill --format gift --count 0", "--count"),
        ("quiz --exercise fill --format gift --level 4", "--level"),
        ("quiz --exercise fill", "--format"),
        ("check --csv --json", "cannot be used with"),
        ("check --csv --stream", "cannot be used with"),
    ] {
        let (code, out) = run(arguments, "");
        assert!(code == 2 && out.contains(cause), "{arguments}: {out}");
    }
}
