//! The arguments of the benchmark.

use kmp_validator::lab::{Engine, Family};

pub const USAGE: &str = "usage: cargo bench --bench engines -- \
    [--only time|growth|command] [--json] [--passes N] [--size N] [--family ID] [--engine ID]";

/// What to run. No list is empty.
pub struct Options {
    only: Option<Part>,
    pub json: bool,
    pub passes: usize,
    pub size: usize,
    pub families: Vec<Family>,
    pub engines: Vec<Engine>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Time,
    /// Time and memory at ten times the size.
    Growth,
    Command,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self, String> {
        let mut options = Self {
            only: None,
            json: false,
            passes: 3,
            // `cargo bench` passes `--bench`. `cargo test --all-targets` does not, and gets a short run.
            size: 1_000,
            families: Family::ALL.to_vec(),
            engines: Engine::ALL.to_vec(),
        };
        let mut size = None;
        while let Some(flag) = arguments.next() {
            match flag.as_str() {
                "--bench" => options.size = 1_000_000,
                "--only" => options.only = Some(value(&flag, arguments.next(), part)?),
                "--json" => options.json = true,
                "--passes" => options.passes = value(&flag, arguments.next(), positive)?,
                "--size" => size = Some(value(&flag, arguments.next(), positive)?),
                "--family" => options.families = vec![value(&flag, arguments.next(), family)?],
                "--engine" => options.engines = vec![value(&flag, arguments.next(), engine)?],
                _ => return Err(format!("unknown argument {flag:?}")),
            }
        }
        options.size = size.unwrap_or(options.size);
        Ok(options)
    }

    pub fn wants(&self, part: Part) -> bool {
        self.only.is_none_or(|only| only == part)
    }
}

fn value<T>(flag: &str, text: Option<String>, parse: fn(&str) -> Option<T>) -> Result<T, String> {
    let text = text.unwrap_or_default();
    parse(&text).ok_or_else(|| format!("{flag} cannot be {text:?}"))
}

fn positive(text: &str) -> Option<usize> {
    text.parse().ok().filter(|&number| number > 0)
}

fn part(name: &str) -> Option<Part> {
    match name {
        "time" => Some(Part::Time),
        "growth" => Some(Part::Growth),
        "command" => Some(Part::Command),
        _ => None,
    }
}

fn family(id: &str) -> Option<Family> {
    Family::ALL.into_iter().find(|family| family.id() == id)
}

fn engine(id: &str) -> Option<Engine> {
    Engine::ALL.into_iter().find(|engine| engine.id() == id)
}
