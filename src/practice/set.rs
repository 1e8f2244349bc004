//! Sets of different exercises, from one seed.
//!
//! The seed `S` gives the exercises of the seeds `S`, `S/2`, `S/3` and so on, without those that look
//! like an earlier one. So a longer set starts with a shorter one, and each member has a link of its own.

use super::assignment::{Assignment, Unfit};
use super::exercise::{Exercise, Question};

const MAX_COUNT: usize = 200;

/// After this many repeats it is worth finding out whether enough exercises exist.
const PATIENCE: usize = 500;

impl Assignment {
    pub fn set(&self, count: usize) -> Result<Vec<Exercise>, Unfit> {
        if count > MAX_COUNT {
            return Err(Unfit::SetTooLarge { most: MAX_COUNT });
        } else if count > 1 && !(self.word.is_empty() && self.values.trim().is_empty()) {
            return Err(Unfit::OwnSet);
        }
        let (mut set, mut seen, mut member) = (Vec::new(), Seen::default(), self.clone());
        let mut drawn = 0;
        while set.len() < count {
            let exercise = member.exercise()?;
            drawn += 1;
            if seen.is_new(&exercise) {
                set.push(exercise);
            } else if drawn - set.len() == PATIENCE {
                self.ensure_enough(count)?;
            }
            member.seed = format!("{}/{}", self.seed, drawn + 1);
        }
        Ok(set)
    }

    fn ensure_enough(&self, count: usize) -> Result<(), Unfit> {
        let (maker, mut seen) = (self.maker(self.convention), Seen::default());
        let different = maker
            .every_exercise()
            .filter(|exercise| seen.is_new(exercise));
        match different.take(count).count() {
            exist if exist < count => Err(Unfit::TooFew { exist }),
            _ => Ok(()),
        }
    }
}

#[derive(Default)]
struct Seen(Vec<Question>);

impl Seen {
    fn is_new(&mut self, exercise: &Exercise) -> bool {
        let question = exercise.question();
        let is_new = !self.0.contains(&question);
        self.0.extend(is_new.then_some(question));
        is_new
    }
}
