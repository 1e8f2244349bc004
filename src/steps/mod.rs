//! The steps of the algorithms, numbered, and the state of things after any one of them.
//!
//! Nothing here imitates an algorithm. The real validator runs with an
//! [`Observer`](crate::trace::Observer), and a picture is what its steps have built so far. A
//! [`Timeline`] keeps that validator and the trees between questions, and moves them back or forth by
//! the distance from one question to the next.

mod borders;
pub(crate) mod build;
mod course;
mod fold;
mod frame;
pub(crate) mod pair;
mod replay;
pub(crate) mod search;
mod shape;
mod slope;
mod still;
mod survey;
mod timeline;

pub(crate) use fold::FoldedNode;
pub(crate) use frame::Frame;
pub(crate) use still::{Column, Still, Tree};
pub(crate) use timeline::Timeline;
