//! The public face of a check: a [`Finding`](crate::judge::Finding) put into words and plain fields.

mod advice;
mod check;
mod shape;
mod stream;
pub(crate) mod why;
mod worded;

pub(crate) use advice::Advice;
pub(crate) use check::values_of;
pub use check::{check, read_values};
pub use shape::{Completion, Diagnosis, InputError, ProofLine, Rejection, Report};
pub use stream::Stream;
