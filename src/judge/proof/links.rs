//! Finds the letters that matter in each line of a proof.
//!
//! A border may join thousands of pairs, of which the clash uses one. Take the names of the forced
//! word as nodes and the joined pairs as edges. Two letters are then equal because of the shortest
//! path between their names, and the pairs on it are the ones to point at.

use std::collections::VecDeque;

use super::{Claim, ForcedWord, Line, Pair, Slide};

/// A line that needs more pairs than this points only at the first ones.
const POINTED_AT: usize = 3;

/// A joined pair, and the index of the line that joins it.
type Link = (usize, Pair);

pub(super) fn lines(forced: &ForcedWord, values: &[Option<i32>], slides: &[Slide]) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for (index, &slide) in slides.iter().enumerate() {
        let mut needed = first_unlike(forced, slide.premises());
        if slide.claim == Claim::Longest && slide.shift() == slides[0].shift() {
            // The clash is a part of the border itself, which any one pair shows as well as all.
            needed.truncate(1);
        }
        let links: Vec<Link> = (needed.iter())
            .flat_map(|&pair| path(forced, &slides[..index], pair))
            .collect();
        let bridges = match links[..] {
            [(_, joined)] => Some(bridges(forced, joined, needed[0])),
            _ => None,
        };
        for (line, pair) in links {
            lines[line].joined.push(pair);
        }
        lines.push(Line {
            slide,
            value: values[slide.position - 1].unwrap_or_default(),
            joined: Vec::new(),
            needed,
            bridges,
        });
    }
    for line in &mut lines {
        if line.joined.is_empty() {
            // It serves a pair beyond those that are pointed at.
            (line.joined).extend(line.slide.joins().find(|&pair| forced.differ(pair)));
        }
        line.joined.sort_unstable();
        line.joined.dedup();
        line.joined.truncate(POINTED_AT);
    }
    lines
}

/// The first few `pairs` whose names differ, and no two of them with the same two names.
fn first_unlike(forced: &ForcedWord, pairs: impl Iterator<Item = Pair>) -> Vec<Pair> {
    let mut seen = Vec::new();
    let is_new = |&pair: &Pair| {
        let (one, other) = (forced.name(pair.early), forced.name(pair.late));
        let names = (one.min(other), one.max(other));
        let is_new = one != other && !seen.contains(&names);
        seen.extend(is_new.then_some(names));
        is_new
    };
    pairs.filter(is_new).take(POINTED_AT).collect()
}

/// The fewest pairs of `slides` that make the letters of `goal` equal.
fn path(forced: &ForcedWord, slides: &[Slide], goal: Pair) -> Vec<Link> {
    let ends = |pair: Pair| [pair.early, pair.late].map(|at| forced.name(at) as usize);
    let links = || {
        let joins = slides.iter().enumerate();
        let links = joins.flat_map(|(line, slide)| slide.joins().map(move |pair| (line, pair)));
        links.filter(|&(_, pair)| forced.differ(pair))
    };
    let [from, to] = ends(goal);

    // Nearly always one pair is enough. The best has the very letters of the goal.
    let direct = links().filter(|&(_, pair)| ends(pair) == [from, to] || ends(pair) == [to, from]);
    if let Some(link) = direct.min_by_key(|&(_, pair)| bridge_ends(forced, pair, goal).count()) {
        return vec![link];
    }

    let mut edges = vec![Vec::new(); forced.names().len()];
    for link in links() {
        let [one, other] = ends(link.1);
        edges[one].push((other, link));
        edges[other].push((one, link));
    }
    let mut reached_by = vec![None; edges.len()];
    let mut queue = VecDeque::from([from]);
    while let Some(name) = queue.pop_front() {
        for &(next, link) in &edges[name] {
            if next != from && reached_by[next].is_none() {
                reached_by[next] = Some((name, link));
                queue.push_back(next);
            }
        }
    }
    let back = std::iter::successors(reached_by[to], |&(name, _)| reached_by[name]);
    back.map(|(_, link)| link).collect()
}

fn bridges(forced: &ForcedWord, joined: Pair, needed: Pair) -> Vec<Pair> {
    bridge_ends(forced, joined, needed).collect()
}

/// Each letter of `needed`, with the letter of `joined` that has its name, unless that is itself.
fn bridge_ends(forced: &ForcedWord, joined: Pair, needed: Pair) -> impl Iterator<Item = Pair> {
    let same_way = forced.name(joined.early) == forced.name(needed.early);
    let twins = match same_way {
        true => [(needed.early, joined.early), (needed.late, joined.late)],
        false => [(needed.early, joined.late), (needed.late, joined.early)],
    };
    let apart = twins.into_iter().filter(|(one, other)| one != other);
    apart.map(|(one, other)| Pair {
        early: one.min(other),
        late: one.max(other),
    })
}
