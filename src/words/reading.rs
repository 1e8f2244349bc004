//! The topic of reading: what was assumed, and what is no table.

use crate::input::{Noted, Unreadable};

pub(crate) trait Reading {
    fn note(&self, note: &Noted) -> String;

    fn unreadable(&self, error: &Unreadable) -> String;
}
