//! Reduces a text to tokens, in one pass.
//!
//! Notations differ mostly in their decoration. Here Markdown, HTML, LaTeX, frames and the marks of
//! comments disappear, and every separator becomes a `Gap` before the next token, so that later
//! stages see `0 & 0 & 1` and `<td>0<td>0<td>1` alike. A token keeps its bytes in the original.

mod atoms;
mod lexeme;
mod line;
mod markup;
mod quotes;
mod scanner;
mod stream;

pub(super) use scanner::scan;
