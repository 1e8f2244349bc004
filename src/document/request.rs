//! The settings that a page passes.

use crate::convention::Convention;
use crate::judge::Options;
use crate::language::Language;

/// [`Options`] as the page and the JavaScript API give them.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
pub(crate) struct Request {
    pub convention: Option<Convention>,
    pub word: Option<String>,
    pub max_letters: Option<u32>,
    pub zero_based: bool,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub lang: Option<String>,
}

impl From<Request> for Options {
    fn from(request: Request) -> Self {
        Self {
            convention: request.convention,
            word: request.word,
            max_letters: request.max_letters,
            zero_based: request.zero_based,
            language: Language::of(&request.lang.unwrap_or_default()),
            ..Self::default()
        }
    }
}
