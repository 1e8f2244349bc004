//! The languages that the sentences come in. Their catalogues are in [`words`](crate::words).

/// A language with a catalogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Language {
    #[default]
    English,
    /// In simplified characters.
    Chinese,
}

impl Language {
    /// Each language, and its primary subtag in BCP 47.
    pub const ALL: &[(Self, &str)] = &[(Self::English, "en"), (Self::Chinese, "zh")];

    /// What its readers call it, by which they find it in a list in any language.
    #[cfg(feature = "cli")]
    pub fn own_name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Chinese => "简体中文",
        }
    }

    /// The language of a tag such as `en-GB`. Any that has no catalogue is English.
    pub fn of(tag: &str) -> Self {
        let primary = tag.trim().split(['-', '_']).next().unwrap_or_default();
        let mut known = Self::ALL.iter();
        let found = known.find(|(_, id)| id.eq_ignore_ascii_case(primary));
        found.map_or_else(Self::default, |&(language, _)| language)
    }
}
