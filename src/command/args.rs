//! The arguments, and the help that describes them.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use crate::language::Language;
use crate::practice::Task;
use crate::report::Format;
use crate::{Convention, Engine, Options};
use clap::builder::{
    NonEmptyStringValueParser, PossibleValue, PossibleValuesParser, TypedValueParser,
};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use encoding_rs::Encoding;

const EXAMPLES: &str = "\
Examples:
  echo 0 0 1 2 | kmp-validator check
  kmp-validator check homework.txt --word abaabc
  kmp-validator table abaabc --convention nextval
  echo 0 0 1 1 2 0 | kmp-validator convert --from pi --to next
  kmp-validator count 10

Exit codes:
  0  every table is valid
  1  a table is not
  2  the input or the arguments cannot be read";

const CHECK_EXAMPLES: &str = "\
Examples:
  echo 'lps = [0, 1, 2, 1]' | kmp-validator check
  kmp-validator check table.csv --convention next --json
  kmp-validator check answers.txt --each-line --word abaabc
  seq 0 99999999 | kmp-validator check --stream

Exit codes:
  0  every table is valid
  1  a table is not
  2  the input or the arguments cannot be read";

/// Checks Knuth–Morris–Pratt failure tables, in any convention and notation.
#[derive(Debug, Parser)]
#[command(name = "kmp-validator", version, after_help = EXAMPLES, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Say whether each table in a text belongs to some word, or to a given one
    #[command(after_help = CHECK_EXAMPLES)]
    Check(Check),
    /// Print the table of a word
    #[command(after_help = "Example:\n  kmp-validator table abaabc --convention nextval")]
    Table {
        /// Any characters; spaces count
        #[arg(value_parser = NonEmptyStringValueParser::new())]
        word: String,
        /// How to write the table
        #[arg(long, value_name = "ID", default_value = "pi", value_parser = convention())]
        convention: Convention,
    },
    /// Rewrite each table in a text in another convention
    #[command(
        after_help = "Example:\n  echo 0 0 1 1 2 0 | kmp-validator convert --from pi --to next"
    )]
    Convert(Convert),
    /// Print the number of valid tables of a length
    #[command(after_help = "Example:\n  kmp-validator count 12 --max-letters 2")]
    Count(Count),
    /// Write different seeded questions with their answers, for Moodle or as a worksheet
    #[command(
        after_help = "Example:\n  kmp-validator quiz --exercise fill --level 2 --format gift > quiz.txt"
    )]
    Quiz(Quiz),
}

#[derive(Debug, Args)]
pub struct Input {
    /// The file to read; standard input if there is none, or if it is -
    pub file: Option<PathBuf>,
    /// The encoding of the input, such as gbk or windows-1251 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

#[derive(Debug, Args)]
pub struct Check {
    #[command(flatten)]
    pub input: Input,
    /// How the table is written
    #[arg(long, value_name = "ID", default_value = "auto", value_parser = convention_or_auto())]
    convention: Stated,
    /// Check against this word, rather than any word or one in the text
    #[arg(long, value_name = "W", allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    word: Option<String>,
    /// Reject a table that needs more than K different letters
    #[arg(long, value_name = "K", value_parser = value_parser!(u32).range(1..))]
    max_letters: Option<u32>,
    /// The validator of π tables; all give the same answers [default: sets, or unary with --stream]
    #[arg(long, value_parser = engine())]
    engine: Option<Engine>,
    /// Take each line as a table of its own, such as one student's answer
    #[arg(long)]
    each_line: bool,
    /// Check plain integers as they arrive, without keeping them; auto means pi
    #[arg(long, conflicts_with_all = ["word", "each_line"])]
    pub stream: bool,
    /// Print each report as one line of JSON
    #[arg(long)]
    pub json: bool,
    /// Print a heading and one row for each table, for a spreadsheet
    #[arg(long, conflicts_with_all = ["json", "stream"])]
    pub csv: bool,
}

impl Check {
    pub fn options(&self, language: Language) -> Options {
        let mut options = Options {
            language,
            ..Options::default()
        };
        options.convention = self.convention.0;
        options.word.clone_from(&self.word);
        options.max_letters = self.max_letters;
        options.each_line = self.each_line;
        // A stream shows no witness, which is the one thing that `Unary` is slow to give.
        let for_stream = self.stream.then_some(Engine::Unary);
        options.engine = self.engine.or(for_stream).unwrap_or_default();
        options
    }
}

#[derive(Debug, Args)]
pub struct Convert {
    #[command(flatten)]
    pub input: Input,
    /// How the tables are written
    #[arg(long, value_name = "ID", value_parser = convention())]
    pub from: Convention,
    /// How to write them
    #[arg(long, value_name = "ID", value_parser = convention())]
    pub to: Convention,
}

#[derive(Debug, Args)]
pub struct Quiz {
    /// What each question asks
    #[arg(long, value_name = "ID", value_enum)]
    pub exercise: Task,
    /// 1, 2 or 3, for tables of 6, 9 or 12 values
    #[arg(long, value_name = "L", default_value = "1", value_parser = value_parser!(u8).range(1..=3))]
    pub level: u8,
    /// Any text; the same seed gives the same questions
    #[arg(long, value_name = "S", default_value = "1", allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    pub seed: String,
    /// The number of questions [default: 10, or all if fewer exist]
    #[arg(long, value_name = "N")]
    pub count: Option<NonZeroUsize>,
    /// How the tables are written
    #[arg(long, value_name = "ID", default_value = "pi", value_parser = convention())]
    pub convention: Convention,
    /// The kind of file to write
    #[arg(long, value_enum)]
    pub format: Format,
}

#[derive(Debug, Args)]
pub struct Count {
    /// The number of values in each table
    #[arg(value_name = "N")]
    pub length: usize,
    /// Which tables to count
    #[arg(long, value_name = "ID", value_enum, default_value = "pi")]
    pub convention: Counted,
    /// Count only the tables that need at most K different letters
    #[arg(long, value_name = "K", value_parser = value_parser!(u32).range(1..))]
    pub max_letters: Option<u32>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Counted {
    Pi,
    Strong,
}

/// A convention, or none for `auto`.
#[derive(Clone, Copy, Debug)]
struct Stated(Option<Convention>);

/// Each convention is described by an example, which is how people recognise their own.
fn convention_names() -> impl Iterator<Item = PossibleValue> {
    Convention::ALL.iter().map(|&convention| {
        let values: Vec<String> = convention
            .table("abaabc")
            .iter()
            .map(i32::to_string)
            .collect();
        PossibleValue::new(convention.id())
            .aliases((convention == Convention::Nextval).then_some("g"))
            .help(format!("abaabc has {}", values.join(" ")))
    })
}

fn convention() -> impl TypedValueParser<Value = Convention> {
    PossibleValuesParser::new(convention_names()).try_map(|id| id.parse::<Convention>())
}

fn convention_or_auto() -> impl TypedValueParser<Value = Stated> {
    let auto = PossibleValue::new("auto").help("Detect it from the values, the label and the word");
    PossibleValuesParser::new([auto].into_iter().chain(convention_names()))
        .map(|id| Stated(id.parse().ok()))
}

fn engine() -> impl TypedValueParser<Value = Engine> {
    let id = |engine: Engine| engine.algorithm().id();
    let words = Language::English.words().command();
    let described = |&engine: &Engine| PossibleValue::new(id(engine)).help(words.engine(engine));
    PossibleValuesParser::new(Engine::ALL.iter().map(described)).try_map(move |name| {
        let named = Engine::ALL.iter().find(|&&engine| id(engine) == name);
        named.copied().ok_or(name)
    })
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("try utf-8, utf-16le, gbk, big5, shift_jis, euc-kr or windows-1252")
}
