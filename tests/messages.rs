//! The wording of each reason. tests/proofs checks that the facts in a proof's sentences are true.

use std::collections::BTreeSet;

use kmp_validator::{Convention, Options, Report, check};

fn report(text: &str, convention: Convention, adjust: impl FnOnce(&mut Options)) -> Report {
    let mut options = Options::default();
    options.convention = Some(convention);
    adjust(&mut options);
    check(text, &options).remove(0)
}

fn said(report: &Report) -> String {
    let message = report
        .rejection
        .as_ref()
        .map_or("", |rejection| &rejection.message);
    format!("{} {message}", report.verdict())
        .trim_end()
        .to_owned()
}

#[test]
fn each_reason_has_its_own_words() {
    let mut covered = BTreeSet::new();
    for case in include_str!("fixtures/messages.txt")
        .trim_end()
        .split("\n\n")
    {
        let (input, expected) = case.split_once('\n').unwrap();
        let [convention, values, settings] =
            input.split('|').map(str::trim).collect::<Vec<_>>()[..]
        else {
            panic!("{input} is not `convention | values | setting`");
        };
        let found = report(values, convention.parse().unwrap(), |options| {
            options.word = settings.strip_prefix("word ").map(str::to_owned);
            options.max_letters = settings
                .strip_prefix("letters ")
                .and_then(|bound| bound.parse().ok());
            options.zero_based = settings == "from 0";
        });
        assert_eq!(said(&found), expected);
        covered.extend(
            found
                .rejection
                .map(|rejection| format!("{:?}", rejection.reason)),
        );
    }
    assert_eq!(covered.len(), 10, "{covered:?}");
}
