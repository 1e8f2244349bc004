//! The topic of conventions.

use crate::convention::Convention;
use crate::judge::ConvertError;

pub(crate) trait Conventions {
    /// The one name by which a person knows it.
    fn name(&self, convention: Convention) -> &'static str;

    /// What its values mean, in its own terms and for either index base.
    fn definition(&self, convention: Convention) -> String;

    fn unknown_convention(&self, name: &str) -> String;

    fn not_converted(&self, error: &ConvertError) -> String;
}
