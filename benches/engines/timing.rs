//! Times the engines and the baseline in a way that a busy machine disturbs little.

use std::hint::black_box;

use kmp_validator::lab::{self, Engine, Family};

use crate::baseline::Baseline;
use crate::clock::timed;
use crate::options::Options;

/// In one race the contestants take turns as often as fits this many values, within [`ROUNDS`].
const VALUES_IN_A_RACE: usize = 8_000_000;
const ROUNDS: (usize, usize) = (2, 50);

/// How an engine gets its values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Feed {
    Slice,
    Singly,
}

impl Feed {
    pub const ALL: [Self; 2] = [Self::Slice, Self::Singly];

    pub fn heading(self) -> &'static str {
        match self {
            Self::Slice => "Fed a slice",
            Self::Singly => "Fed singly",
        }
    }

    fn run(self, engine: Engine, table: &[i32]) -> u32 {
        match self {
            Self::Slice => lab::run(engine, table),
            Self::Singly => lab::run_singly(engine, table),
        }
    }
}

/// The best time of an engine, and that of the baseline on π of the same word, in nanoseconds a value.
pub struct Timing {
    pub family: Family,
    pub engine: Engine,
    feed: Feed,
    pub nanos: f64,
    pub baseline_nanos: f64,
}

impl Timing {
    pub fn ratio(&self) -> f64 {
        self.nanos / self.baseline_nanos
    }
}

/// The timings at one size, in the order of the families.
pub struct Timings(pub Vec<Timing>);

impl Timings {
    /// A busy spell can outlast a race, so the races are run in several passes.
    pub fn measure(options: &Options, size: usize, feeds: &[Feed]) -> Self {
        let mut timings = Vec::new();
        for &family in &options.families {
            for &engine in &options.engines {
                timings.extend(feeds.iter().map(|&feed| Timing {
                    family,
                    engine,
                    feed,
                    nanos: f64::INFINITY,
                    baseline_nanos: f64::INFINITY,
                }));
            }
        }
        for _ in 0..options.passes {
            for of_family in timings.chunk_by_mut(|a, b| a.family == b.family) {
                race(of_family, size);
            }
        }
        Self(timings)
    }

    pub fn of(&self, engine: Engine, feed: Feed) -> impl Iterator<Item = &Timing> {
        let is_wanted = move |timing: &&Timing| (timing.engine, timing.feed) == (engine, feed);
        self.0.iter().filter(is_wanted)
    }

    /// The geometric mean of the ratios.
    pub fn mean(&self, engine: Engine, feed: Feed) -> f64 {
        let logs: Vec<f64> = self
            .summed(engine, feed)
            .map(|timing| timing.ratio().ln())
            .collect();
        (logs.iter().sum::<f64>() / logs.len() as f64).exp()
    }

    pub fn worst(&self, engine: Engine, feed: Feed) -> &Timing {
        self.summed(engine, feed)
            .max_by(|a, b| a.ratio().total_cmp(&b.ratio()))
            .expect("there is a family")
    }

    /// `Plateau` was made to slow one engine down, so it stands beside the summary, unless it is alone.
    fn summed(&self, engine: Engine, feed: Feed) -> impl Iterator<Item = &Timing> {
        let is_alone = self.of(engine, feed).count() == 1;
        self.of(engine, feed)
            .filter(move |timing| is_alone || timing.family != Family::Plateau)
    }
}

/// Improves `timings`, which are all of one family.
fn race(timings: &mut [Timing], size: usize) {
    let family = timings[0].family;
    let (pi, strong) = (family.pi(size), family.strong(size));
    let mut baseline = Baseline::for_len(size);
    // Every timed run must come to the same alphabet, so that none can be optimised away.
    let pi_letters = baseline.run(&pi).expect("the table is valid");
    let strong_letters = lab::run(Engine::Slopes, &strong);

    for _ in 0..(VALUES_IN_A_RACE / size).clamp(ROUNDS.0, ROUNDS.1) {
        let baseline_nanos = time(&pi, pi_letters, |table| baseline.run(table).unwrap_or(0));
        for timing in &mut *timings {
            let (table, letters) = match timing.engine {
                Engine::Slopes => (&strong, strong_letters),
                _ => (&pi, pi_letters),
            };
            let nanos = time(table, letters, |table| {
                timing.feed.run(timing.engine, table)
            });
            timing.nanos = timing.nanos.min(nanos);
            timing.baseline_nanos = timing.baseline_nanos.min(baseline_nanos);
        }
    }
}

/// Nanoseconds a value.
fn time(table: &[i32], letters: u32, mut run: impl FnMut(&[i32]) -> u32) -> f64 {
    let (found, took) = timed(|| run(black_box(table)));
    assert_eq!(found, letters);
    took.as_nanos() as f64 / table.len() as f64
}

/// Tells the allocator to keep freed memory, so that after the first round the engines meet no page
/// faults, just as the baseline meets none in its arrays. Returns whether it could.
pub fn keep_memory_warm() -> bool {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: the function only sets parameters of glibc's allocator, and no other thread runs.
    unsafe {
        libc::mallopt(libc::M_TRIM_THRESHOLD, libc::c_int::MAX) == 1
            && libc::mallopt(libc::M_MMAP_MAX, 0) == 1
    }
    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    false
}
