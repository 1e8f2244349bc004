//! Each mistake as the program that a student would write, or from the misread definition.

use crate::oracle::{borders, pi};

/// In the order in which a report lists them. All but the last spoil π.
pub const NAMES: &str = "reset restart fall-once give-up fall-unchecked step-down one-less keep \
    skip-first-letter letter-after always-grow write-early shortest no-overlap count mirror whole \
    first-is-one one-hop";

/// What `mistake` gives for π or, if it is `one-hop`, for π′.
pub fn table(mistake: &str, w: &[u8]) -> Vec<i32> {
    let each = |value: &dyn Fn(&[u8]) -> Option<usize>| {
        (1..=w.len())
            .map(|end| value(&w[..end]).unwrap_or(0) as i32)
            .collect()
    };
    let is_mirrored = |p: &[u8], l: usize| p[..l].iter().eq(p[p.len() - l..].iter().rev());
    match mistake {
        "shortest" => each(&|p| borders(p).filter(|&l| l > 0).min()),
        "no-overlap" => each(&|p| borders(p).find(|&l| 2 * l <= p.len())),
        "count" => each(&|p| Some(borders(p).count() - 1)),
        "mirror" => each(&|p| (0..p.len()).rfind(|&l| is_mirrored(p, l))),
        "whole" => each(&|p| Some(p.len())),
        "first-is-one" => each(&|p| borders(p).next().max(Some(usize::from(p.len() == 1)))),
        "one-hop" => one_hop(w),
        _ => looped(mistake, w),
    }
}

fn one_hop(w: &[u8]) -> Vec<i32> {
    let next = [vec![-1], pi(w)].concat();
    let hop = |j: usize| match next[j] as usize {
        k if w.get(j) == Some(&w[k]) => next[k],
        _ => next[j],
    };
    (1..=w.len()).map(hop).collect()
}

fn looped(mistake: &str, w: &[u8]) -> Vec<i32> {
    let (mut t, mut k) = (vec![0; w.len()], 0);
    for i in 1..w.len() {
        let grown = |k: usize| k + usize::from(w[k] == w[i]);
        let once = if k > 0 { t[k - 1] } else { 0 };
        let mut fallen = k;
        while fallen > 0 && w[fallen] != w[i] {
            fallen = match mistake {
                "step-down" => fallen - 1,
                _ => t[fallen - 1],
            };
        }
        k = match mistake {
            "letter-after" => fallen + usize::from(w[fallen + 1] == w[i]),
            "always-grow" => fallen + 1,
            _ if w[k] == w[i] => k + 1,
            "reset" => 0,
            "restart" => grown(0),
            "fall-once" => grown(once),
            "give-up" if w[once] != w[i] => 0,
            "give-up" => once + 1,
            "fall-unchecked" => once,
            "one-less" => k.saturating_sub(1),
            "keep" => k,
            "skip-first-letter" if fallen == 0 => 0,
            _ => grown(fallen),
        };
        t[i] = if mistake == "write-early" { fallen } else { k };
    }
    t.into_iter().map(|value| value as i32).collect()
}
