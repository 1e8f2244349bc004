//! The failure tables of a word, and the conversions between them. All take linear time.
//!
//! For a word w of n letters, with positions counted from 1:
//!
//! - π\[i\] is the length of the longest proper border of w\[1..i\].
//! - π′\[i\] is the length b of the longest such border with w\[b+1\] ≠ w\[i+1\], or −1 if there is
//!   none. No letter follows the last one, so π′\[n\] = π\[n\].
//!
//! A word may have up to 2³¹ − 1 letters.

use crate::trace::{Observer, Step};

/// The table π\[1..n\] of a word.
///
/// ```
/// assert_eq!(kmp_validator::word::pi(b"abaabc"), [0, 0, 1, 1, 2, 0]);
/// ```
pub fn pi<T: Eq>(word: &[T]) -> Vec<i32> {
    let mut table = Vec::with_capacity(word.len());
    while table.len() < word.len() {
        table.push(extend_pi(word, &table, &mut ()));
    }
    table
}

/// The table π′\[1..n\] of a word.
///
/// ```
/// assert_eq!(kmp_validator::word::strong(b"abaabc"), [0, -1, 1, 0, 2, 0]);
/// ```
pub fn strong<T: Eq>(word: &[T]) -> Vec<i32> {
    strengthen(&pi(word))
}

/// The table π′ of the words whose π is `pi`, or `None` if there are no such words.
///
/// ```
/// use kmp_validator::word::pi_to_strong;
///
/// assert_eq!(pi_to_strong(&[0, 0, 1, 2]), Some(vec![0, -1, 0, 2]));
/// assert_eq!(pi_to_strong(&[0, 1, 1]), None);
/// ```
pub fn pi_to_strong(pi: &[i32]) -> Option<Vec<i32>> {
    // Where any word has the table, this one has: it repeats a letter only if a border says so.
    let mut word: Vec<usize> = Vec::with_capacity(pi.len());
    for &value in pi {
        word.push(match usize::try_from(value).ok()? {
            0 => word.len(),
            border => *word.get(border - 1)?,
        });
    }
    (self::pi(&word) == pi).then(|| strengthen(pi))
}

/// The table π of the words whose whole π′ is `strong`, or `None` if there are no such words.
///
/// ```
/// use kmp_validator::word::strong_to_pi;
///
/// assert_eq!(strong_to_pi(&[0, -1, 0, 2]), Some(vec![0, 0, 1, 2]));
/// // This starts the table of "aba", but is the whole table of no word.
/// assert_eq!(strong_to_pi(&[0, -1]), None);
/// ```
pub fn strong_to_pi(strong: &[i32]) -> Option<Vec<i32>> {
    let mut pi = strong.to_vec();
    for next in (1..pi.len()).rev() {
        pi[next - 1] = pi[next - 1].max(pi[next].saturating_sub(1));
    }
    // The recurrence has a result for any input. Only the way back tells whether it means anything.
    (pi_to_strong(&pi)? == strong).then_some(pi)
}

/// The name of a witness's letter, which counts from 0. Letter 27 first appears after 2²⁵ values.
pub(crate) fn letter(index: u8) -> char {
    char::from(if index < 26 {
        b'a' + index
    } else {
        b'A' + (index - 26) % 26
    })
}

pub(crate) fn spell(witness: &[u8]) -> String {
    witness.iter().copied().map(letter).collect()
}

/// One round of Compute-π: the value that follows `pi`, which is the start of the table of `word`.
pub(crate) fn extend_pi<T: Eq>(word: &[T], pi: &[i32], observer: &mut impl Observer) -> i32 {
    let letter = &word[pi.len()];
    let mut value = 0;
    if let Some(&longest) = pi.last() {
        let mut border = longest as u32;
        loop {
            let passed = word[border as usize] == *letter;
            observer.work(1);
            observer.step(|| Step::Extend { border, passed });
            if passed {
                value = border + 1;
                break;
            }
            if border == 0 {
                break;
            }
            let to = pi[border as usize - 1] as u32;
            observer.step(|| Step::FallBack { from: border, to });
            border = to;
        }
    }
    observer.step(|| Step::Write { value });
    value as i32
}

/// π′ from a π that is known to be valid.
fn strengthen(pi: &[i32]) -> Vec<i32> {
    let mut strong = pi.to_vec();
    for (index, pair) in pi.windows(2).enumerate() {
        // The next letter extends the longest border, so that border is of no use after a mismatch.
        if pair[1] == pair[0] + 1 {
            strong[index] = match pair[0] {
                0 => -1,
                border => strong[border as usize - 1],
            };
        }
    }
    strong
}

#[cfg(test)]
mod tests {
    use super::*;

    fn last_steps(word: &[u8]) -> Vec<Step> {
        let mut steps = Vec::new();
        extend_pi(word, &pi(&word[..word.len() - 1]), &mut steps);
        steps
    }

    #[test]
    fn the_first_value_is_only_written() {
        assert_eq!(last_steps(b"a"), [Step::Write { value: 0 }]);
    }

    #[test]
    fn falls_back_until_a_border_extends() {
        let expected = [
            Step::Extend {
                border: 2,
                passed: false,
            },
            Step::FallBack { from: 2, to: 1 },
            Step::Extend {
                border: 1,
                passed: true,
            },
            Step::Write { value: 2 },
        ];
        assert_eq!(last_steps(b"aabaaa"), expected);
    }
}
