//! Known mistakes, and what a course uses: quizzes and a class's answers.

#[cfg(feature = "cli")]
mod command;
mod faulty;
mod mistakes;
#[path = "../common/oracle.rs"]
#[allow(dead_code, reason = "other suites use the rest")]
mod oracle;
