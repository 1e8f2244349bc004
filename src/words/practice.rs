//! The topic of exercises.

use super::Voice;
use crate::practice::{Feedback, Hint, Question, Solution, Task, Unfit, Unmarkable};

pub(crate) trait Practice {
    /// What the student is to do.
    fn prompt(&self, voice: Voice, task: Task, question: &Question) -> String;

    fn feedback(&self, voice: Voice, feedback: Feedback) -> String;

    fn hint(&self, voice: Voice, hint: &Hint) -> String;

    fn solution(&self, voice: Voice, solution: &Solution) -> String;

    /// `cause` is the sentence about the finding in `unfit`, or empty if it holds none.
    fn unfit(&self, unfit: &Unfit, cause: &str) -> String;

    /// `cause` is the sentence about the finding in `unmarkable`, or empty if it holds none.
    fn unmarkable(&self, unmarkable: &Unmarkable, cause: &str) -> String;
}
