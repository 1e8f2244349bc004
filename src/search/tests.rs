use super::*;
use crate::word;

/// Every word over `alphabet` whose length is in `lengths`, shortest first.
pub(crate) fn words(alphabet: &str, lengths: std::ops::RangeInclusive<usize>) -> Vec<Vec<char>> {
    let longer = |words: &Vec<Vec<char>>| {
        let each = |word: &Vec<char>| -> Vec<Vec<char>> {
            let with = |letter| [&word[..], &[letter]].concat();
            alphabet.chars().map(with).collect()
        };
        Some(words.iter().flat_map(each).collect())
    };
    let by_length = std::iter::successors(Some(vec![vec![]]), longer);
    let wanted = by_length.take(lengths.end() + 1).skip(*lengths.start());
    wanted.flatten().collect()
}

pub(crate) fn occurrences(pattern: &[char], text: &[char]) -> Vec<isize> {
    let starts = (0..text.len()).filter(|&at| text[at..].starts_with(pattern));
    starts.map(|at| at as isize).collect()
}

fn comparisons(run: &Run) -> usize {
    run.tries.iter().map(|one| one.compared().len()).sum()
}

/// The loop of the textbooks, with a budget in the place of any check for loops.
fn textbook(pattern: &[char], text: &[char], keep: &[i32]) -> (Vec<isize>, usize, Option<Flaw>) {
    let (mut found, mut compared) = (Vec::new(), 0);
    let (mut i, mut j) = (0, 0);
    while i < text.len() {
        compared += usize::from(j != -1);
        if compared > 100 {
            return (found, compared, Some(Flaw::Loops));
        }
        if j == -1 || pattern[j as usize] == text[i] {
            (i, j) = (i + 1, j + 1);
            if (j as usize) < pattern.len() {
                continue;
            }
            found.push(i as isize - j as isize);
        }
        match keep.get(j as usize) {
            None => return (found, compared, Some(Flaw::Lacks)),
            Some(next) if (-1..pattern.len() as i32).contains(next) => j = *next,
            Some(_) => return (found, compared, Some(Flaw::Outside)),
        }
    }
    (found, compared, None)
}

#[test]
fn every_right_search_finds_the_occurrences_and_the_strong_table_never_compares_more() {
    let texts = words("abc", 0..=7);
    for pattern in words("ab", 1..=5) {
        for text in &texts {
            let plain = with_table(&pattern, text, &keeping(&word::pi(&pattern)));
            let strong = with_table(&pattern, text, &keeping(&word::strong(&pattern)));
            for run in [&without_table(&pattern, text), &plain, &strong] {
                assert_eq!(Vec::from_iter(run.found()), occurrences(&pattern, text));
                assert_eq!(run.halt, None);
            }
            assert!(comparisons(&strong) <= comparisons(&plain));
            assert!(comparisons(&plain) <= 2 * text.len());
        }
    }
}

#[test]
fn comparisons_are_tallied_on_the_letters_of_the_text() {
    let (pattern, text) = (b"aaa", b"aabaaa");
    let with = |core: Vec<i32>| with_table(pattern, text, &keeping(&core));
    let each = |run: Run| tally(&run.tries, text.len());
    assert_eq!(each(without_table(pattern, text)), [1, 2, 3, 1, 1, 1]);
    assert_eq!(each(with(word::pi(pattern))), [1, 1, 3, 1, 1, 1]);
    assert_eq!(each(with(word::strong(pattern))), [1; 6]);
}

/// Every table of `length` entries from −2 to 3, written with the letters a to f.
fn tables(length: usize) -> impl Iterator<Item = Vec<i32>> {
    let value = |letter: &char| *letter as i32 - 'c' as i32;
    let all = words("abcdef", length..=length).into_iter();
    all.map(move |letters| letters.iter().map(value).collect())
}

#[test]
fn any_table_searches_as_in_the_textbook_and_each_flaw_is_exposed_by_a_shortest_text() {
    const LONGEST: usize = 5;
    let texts = words("abc", 0..=LONGEST);
    for pattern in [['a', 'a', 'b'], ['a', 'b', 'a'], ['a', 'b', 'b']] {
        for keep in tables(4).chain(tables(2)) {
            let mut shortest: Vec<(Flaw, usize)> = Vec::new();
            for text in &texts {
                let run = with_table(&pattern, text, &keep);
                let (found, compared, halt) = textbook(&pattern, text, &keep);
                assert_eq!((Vec::from_iter(run.found()), run.halt), (found, halt));
                assert!(halt == Some(Flaw::Loops) || comparisons(&run) == compared);
                for flaw in flaws(&pattern, text, &keep) {
                    if shortest.iter().all(|(known, _)| *known != flaw) {
                        shortest.push((flaw, text.len()));
                    }
                }
            }
            let exposed = expose(&pattern, &keep);
            let short = exposed.iter().filter(|(_, text)| text.len() <= LONGEST);
            assert_eq!(short.count(), shortest.len(), "{pattern:?} {keep:?}");
            for (flaw, text) in exposed {
                let text: Vec<char> = text.chars().collect();
                assert!(flaws(&pattern, &text, &keep).contains(&flaw));
                assert!(text.len() > LONGEST || shortest.contains(&(flaw, text.len())));
            }
        }
    }
}

fn flaws(pattern: &[char], text: &[char], keep: &[i32]) -> Vec<Flaw> {
    let (found, _, halt) = textbook(pattern, text, keep);
    let real = occurrences(pattern, text);
    let misses = halt.is_none() && real.iter().any(|at| !found.contains(at));
    let invents = found.iter().any(|at| !real.contains(at));
    let all = [
        misses.then_some(Flaw::Misses),
        invents.then_some(Flaw::Invents),
        halt,
    ];
    all.into_iter().flatten().collect()
}
