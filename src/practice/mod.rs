//! Exercises: made from a seed or from a lecturer's own word or values, and marked.
//!
//! An [`Assignment`] is all that a link holds, and decides its [`Exercise`] in every release. Marking
//! compares with no stored answer. It asks the judge, so every right answer is accepted, and the
//! judge's finding about a wrong one becomes the hint.

mod assignment;
mod exercise;
mod feedback;
mod generate;
mod mark;
mod random;
mod set;
mod variant;

pub(crate) use assignment::{Assignment, Unfit};
pub(crate) use exercise::{Exercise, Question, Solution, Task};
pub(crate) use feedback::{Border, Feedback, Hint, Illustration, Marking, Unmarkable};
pub(crate) use mark::read_answer;
pub use random::Random;
