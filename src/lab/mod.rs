//! Inputs and measurements for the tests, the benchmark and the lesson. Not a stable API.

mod count;
mod family;
mod measure;

pub use crate::practice::Random;
pub use count::{Kind, count};
pub use family::Family;
pub use measure::{Cost, Engine, Work, allowed_work, measure, run, slow_bits, slow_compact};
