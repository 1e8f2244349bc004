//! The errors of the lower layers as Rust errors, which speak English.

use std::error::Error;
use std::fmt::{Display, Formatter, Result};

use super::conventions::Conventions;
use super::en::English;
use super::verdicts::Verdicts;
use crate::convention::UnknownConvention;
use crate::judge::ConvertError;
use crate::validator::Reason;

impl Display for Reason {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.write_str(English.reason(*self))
    }
}

impl Display for ConvertError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.write_str(&English.not_converted(self))
    }
}

impl Display for UnknownConvention {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.write_str(&English.unknown_convention(&self.0))
    }
}

impl Error for Reason {}
impl Error for ConvertError {}
impl Error for UnknownConvention {}
