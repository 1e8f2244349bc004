//! The topic of verdicts.

use super::Voice;
use crate::judge::{Fault, Finding, Refusal, Remark, Verdict};
use crate::validator::Reason;

pub(crate) trait Verdicts {
    /// One sentence, which names the convention.
    fn verdict(&self, voice: Voice, verdict: Verdict) -> String;

    /// Why `fault`, that of `finding`, is one.
    fn cause(&self, voice: Voice, finding: &Finding, fault: &Fault) -> String;

    /// A clause that can follow "because".
    fn reason(&self, reason: Reason) -> &'static str;

    fn refusal(&self, refusal: &Refusal) -> String;

    fn remark(&self, voice: Voice, remark: &Remark) -> String;

    /// An error's `message`, with its place before it.
    fn placed(&self, line: usize, column: usize, message: &str) -> String;
}
