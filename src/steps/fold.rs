//! Chooses the nodes of a large tree that are worth drawing, and counts the rest.
//!
//! A tree is given as the father of each position, with 0 above the roots. A father comes before its
//! children, so one pass from the left sees every node after its whole path.

use serde::Serialize;

/// How many nodes to keep at each end of the current path, and about how many in all.
const NEAR_ROOT: usize = 2;
const NEAR_CURRENT: usize = 3;
const BUDGET: usize = 11;

/// A node that is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct FoldedNode {
    /// 0 for the node above all roots, which comes first.
    position: u32,
    father: u32,
    /// The nearest drawn node above it.
    above: u32,
    /// How many nodes are left out on the edge to that one.
    skipped: u32,
    /// How many are left out below it, in branches that are not drawn.
    folded: u32,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Folded,
    /// On the way from a drawn node to its root.
    Skipped,
    Drawn,
}

/// The drawn nodes in the order of their positions. Every other node is counted exactly once.
/// A tree of up to `whole_up_to` nodes is drawn whole.
pub(super) fn fold(
    fathers: &[u32],
    whole_up_to: usize,
    current: u32,
    important: &[u32],
) -> Vec<FoldedNode> {
    let roles = if fathers.len() <= whole_up_to {
        vec![Role::Drawn; fathers.len() + 1]
    } else {
        choose(fathers, current, important)
    };
    let mut drawn = vec![FoldedNode::default()];
    // For each node, the index of the nearest drawn one at or above it, and the distance to that.
    let mut nearest = vec![(0, 0); roles.len()];
    for (position, &father) in (1..).zip(fathers) {
        let (above, skipped) = nearest[father as usize];
        nearest[position] = match roles[position] {
            Role::Drawn => {
                drawn.push(FoldedNode {
                    position: position as u32,
                    father,
                    above: drawn[above].position,
                    skipped,
                    folded: 0,
                });
                (drawn.len() - 1, 0)
            }
            role => {
                drawn[above].folded += u32::from(role == Role::Folded);
                (above, skipped + 1)
            }
        };
    }
    drawn
}

fn choose(fathers: &[u32], current: u32, important: &[u32]) -> Vec<Role> {
    let father = |node: u32| fathers[node as usize - 1];
    let exists = |node: &u32| (1..=fathers.len()).contains(&(*node as usize));
    let upwards = |from: u32| {
        std::iter::successors(Some(from).filter(exists), move |&node| {
            Some(father(node)).filter(exists)
        })
    };
    let path: Vec<u32> = upwards(current).collect();
    let ends = path.iter().take(NEAR_CURRENT);
    let ends = ends.chain(path.iter().rev().take(NEAR_ROOT));
    let mut wanted = Vec::new();
    for &node in ends.chain(important).filter(|node| exists(node)) {
        if !wanted.contains(&node) {
            wanted.push(node);
        }
    }

    // What is left of the budget goes to one recent child of each, for a sense of the surroundings.
    let mut roles = vec![Role::Folded; fathers.len() + 1];
    let mut childless = vec![false; roles.len()];
    for &node in wanted.iter().chain(&[0]) {
        (roles[node as usize], childless[node as usize]) = (Role::Drawn, true);
    }
    for (index, &father) in fathers.iter().enumerate().rev() {
        if wanted.len() >= BUDGET {
            break;
        }
        if childless[father as usize] && roles[index + 1] != Role::Drawn {
            childless[father as usize] = false;
            wanted.push(index as u32 + 1);
        }
    }

    // The path between two drawn nodes becomes one edge, so forks and roots must be drawn too.
    roles.fill(Role::Folded);
    for &start in &wanted {
        for node in upwards(start) {
            let meets_a_path = roles[node as usize] != Role::Folded;
            let is_drawn = meets_a_path || node == start || father(node) == 0;
            roles[node as usize] = if is_drawn { Role::Drawn } else { Role::Skipped };
            if meets_a_path {
                break;
            }
        }
    }
    roles
}
