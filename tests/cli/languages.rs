//! `--lang zh`: no English is left, and each sentence has the facts of its English one.

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use super::run;
use kmp_validator::Convention;

/// Names that Chinese writes in Latin letters too.
const NAMES: &str = "next nextval KMP MB kmp validator table";

/// The quoted pieces of a text, and the rest.
fn split_quotes(text: &str) -> (Vec<&str>, String) {
    let mut pieces = text.split('“');
    let mut rest = pieces.next().unwrap().to_owned();
    let mut quoted = Vec::new();
    for piece in pieces {
        let (inside, after) = piece.rsplit_once('”').unwrap_or((piece, ""));
        quoted.push(inside);
        rest = rest + " " + after;
    }
    (quoted, rest)
}

/// The Latin words outside quotation marks that are not `allowed`.
fn english_in(text: &str, allowed: &str) -> Vec<String> {
    let (_, rest) = split_quotes(text);
    rest.split(|c: char| !c.is_ascii_alphabetic())
        .filter(|word| word.len() > 1 && !allowed.split(' ').any(|name| name == *word))
        .map(str::to_owned)
        .collect()
}

/// The numbers and the quoted pieces of a sentence, in no language's order.
fn facts(sentence: &str) -> Vec<String> {
    let (quoted, mut rest) = split_quotes(sentence);
    for part_of_a_name in ["（首项 0）", "（首项 −1）", "（前补 0）"] {
        rest = rest.replace(part_of_a_name, "");
    }
    let numbers = rest.split(|c: char| !c.is_ascii_digit() && c != '−');
    let mut facts: Vec<String> = numbers.chain(quoted).map(str::to_owned).collect();
    facts.retain(|fact| !fact.is_empty());
    facts.sort();
    facts
}

/// Compares the rows of `check --csv` in both languages, and returns how many there are. Their last
/// cell has the verdict, its cause and the notes.
fn compare(options: &str, input: &str) -> usize {
    let [english, chinese] = ["en", "zh"]
        .map(|lang| run(format!("check --csv --lang {lang} {options}").trim(), input).out);
    assert_eq!(english.lines().count(), chinese.lines().count());
    let rows = english.lines().zip(chinese.lines()).skip(1);
    for (english, chinese) in rows.clone() {
        let shared = english
            .bytes()
            .zip(chinese.bytes())
            .take_while(|(a, b)| a == b);
        let start = chinese.as_bytes()[..shared.count()]
            .iter()
            .rposition(|&byte| byte == b',');
        let [english, chinese] = [english, chinese].map(|row| &row[start.unwrap() + 1..]);
        assert_eq!(english_in(chinese, NAMES), [""; 0], "{chinese}");
        assert_eq!(facts(english), facts(chinese), "\n{english}\n{chinese}");
    }
    rows.count()
}

/// The table of each word of six letters a and b that starts with a, with each value changed in each way.
fn near_misses(convention: Convention) -> String {
    let mut lines = String::new();
    for bits in 0..32 {
        let letter = |place: u32| if bits >> place & 1 == 0 { 'a' } else { 'b' };
        let table = convention.table(&(0..6).rev().map(letter).collect::<String>());
        for entry in 0..table.len() {
            for value in -2..=entry as i32 + 1 {
                let mut values: Vec<String> = table.iter().map(i32::to_string).collect();
                values[entry] = value.to_string();
                lines += &(values.join(" ") + "\n");
            }
        }
    }
    lines
}

#[test]
fn verdicts_and_proofs_have_the_same_facts_in_chinese() {
    for id in ["pi", "next-one-based", "strong", "nextval", "strong-next"] {
        let tables = near_misses(id.parse().unwrap());
        for more in ["", "--max-letters 2", "--word aabaaa", "--word abaa"] {
            let rows = compare(&format!("--each-line --convention {id} {more}"), &tables);
            assert!(rows > 1000, "{id} {more}: {rows}");
        }
    }
}

#[test]
fn notes_and_errors_have_the_same_facts_in_chinese() {
    for file in [
        include_str!("../pastes.json"),
        include_str!("../reading.json"),
    ] {
        for case in file.parse::<Value>().unwrap().as_array().unwrap() {
            assert!(compare("", case["text"].as_str().unwrap()) > 0, "{case}");
        }
    }
}

#[test]
fn json_changes_only_in_its_messages() {
    let [english, chinese] = ["en", "zh"].map(|lang| {
        let mut report = run(&format!("check --json --lang {lang}"), "0 0 1 2 2").json();
        let message = report["rejection"]["message"].take();
        (message, report)
    });
    assert_ne!(english.0, chinese.0);
    assert_eq!(english.1, chinese.1);
}

#[test]
fn the_help_is_chinese_but_for_what_is_typed() {
    for command in ["", "check", "table", "convert", "count", "quiz"] {
        let help = run(format!("{command} --help --lang=zh").trim(), "").out;
        assert!(help.contains("用法") && help.contains("--lang"), "{help}");
        let is_chinese = |line: &str| line.chars().any(|c| ('一'..='鿿').contains(&c));
        for line in help.lines().map(str::trim) {
            let is_typed = line.contains("kmp-validator") || line.starts_with(['-', '<', '[']);
            assert!(line.is_empty() || is_typed || is_chinese(line), "{line}");
        }
        for clap_says in ["default", "ossible values", "Usage", "Print"] {
            assert!(!help.contains(clap_says), "{help}");
        }
    }
}

#[test]
fn worksheets_are_chinese() {
    for exercise in ["fill", "gaps", "slide", "spot", "next", "word"] {
        let arguments = format!("--lang zh quiz --exercise {exercise} --format markdown");
        let sheet = run(&arguments, "").out;
        assert!(sheet.contains("参考答案"), "{sheet}");
        assert_eq!(english_in(&sheet, NAMES), [""; 0], "{sheet}");
    }
}

#[test]
fn a_chinese_grid_has_its_caret_under_the_fault() {
    let out = run("check --lang zh --convention pi --word 模式模式", "0 0 1 1").out;
    let widths: Vec<usize> = out.lines().skip(1).take(5).map(str::width).collect();
    assert!(out.lines().nth(4).unwrap().ends_with('^'), "{out}");
    assert_eq!(widths, [widths[0]; 5], "{out}");
}
