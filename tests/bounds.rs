//! The bounds on time, in counted units of work.

mod common;

use common::inputs::self_quoting_word;
use kmp_validator::lab::{self, Engine, Family, Work};
use kmp_validator::strong::Slopes;
use kmp_validator::trace::{Observer, Step};
use kmp_validator::{Reason, Validator, word};

const SIZES: [usize; 4] = [1_000, 10_000, 100_000, 1_000_000];

/// One bound on the work for a value, for all the tables here and all their lengths.
const REAL_TIME_DELAY: usize = 16;
/// The work for a value, on average over any start of a table.
const WORK_PER_VALUE: usize = 10;

/// The π tables of every family, and of two words with many large values.
fn pi_tables(size: usize) -> impl Iterator<Item = (&'static str, Vec<i32>)> {
    let families = Family::ALL
        .into_iter()
        .map(move |family| (family.id(), family.pi(size)));
    families
        .chain((0..2).map(move |seed| ("self-quoting", word::pi(&self_quoting_word(seed, size)))))
}

fn strong_tables(size: usize) -> impl Iterator<Item = (&'static str, Vec<i32>)> {
    pi_tables(size).map(|(name, pi)| (name, word::pi_to_strong(&pi).unwrap()))
}

fn work_of(validator: &mut impl Validator, value: i32) -> usize {
    let mut work = Work::default();
    assert_eq!(validator.push_observed(value, &mut work), Ok(()));
    work.0
}

/// The most work for one value, and for any other value that was allowed at a power of two.
fn worst_delay(mut validator: impl Validator + Clone, table: &[i32]) -> usize {
    let mut worst = 0;
    for (position, &value) in (1_usize..).zip(table) {
        if position.is_power_of_two() {
            for other in validator.allowed() {
                worst = worst.max(work_of(&mut validator.clone(), other));
            }
        }
        worst = worst.max(work_of(&mut validator, value));
    }
    worst
}

#[test]
fn bits_and_compact_have_one_delay_for_all_tables() {
    for size in SIZES {
        for (name, table) in pi_tables(size) {
            for engine in [Engine::Bits, Engine::Compact] {
                let delay = lab::measure(engine, &table).worst_delay;
                assert!(
                    delay <= REAL_TIME_DELAY,
                    "{engine:?} on {size} of {name}: {delay}"
                );
            }
        }
    }
}

#[test]
fn the_delay_of_sets_grows_on_the_ruler_word() {
    let delays = SIZES.map(|size| lab::measure(Engine::Sets, &Family::Ruler.pi(size)).worst_delay);
    assert!(
        delays.is_sorted_by(|shorter, longer| shorter < longer),
        "{delays:?}"
    );
    assert!(delays[3] > REAL_TIME_DELAY, "{delays:?}");
}

/// This shows that at a low rate queries do meet missing lists and rows, and what the copying buys.
#[test]
fn without_copying_the_delay_grows() {
    let bits = |table: &[i32], rate| worst_delay(lab::slow_bits(u32::MAX, rate), table);
    let compact = |table: &[i32], rate| worst_delay(lab::slow_compact(u32::MAX, rate), table);
    let tables = SIZES.map(|size| Family::Ruler.pi(size));
    for delay in [&bits as &dyn Fn(&[i32], u32) -> usize, &compact] {
        let delays = tables.each_ref().map(|table| delay(table, 0));
        assert!(
            delays.is_sorted_by(|shorter, longer| shorter < longer),
            "{delays:?}"
        );
        assert!(delays[3] > REAL_TIME_DELAY, "{delays:?}");
        assert!(delay(&tables[3], 4) <= REAL_TIME_DELAY);
    }
}

#[test]
fn every_engine_takes_linear_work_on_pi() {
    for (name, table) in pi_tables(SIZES[3]) {
        for engine in Engine::of_pi() {
            let (mut validator, mut total) = (engine.validator(u32::MAX), 0);
            for (len, &value) in (1..).zip(&table) {
                total += work_of(&mut validator, value);
                assert!(
                    total <= WORK_PER_VALUE * len,
                    "{engine:?}, {len} of {name}: {total}"
                );
            }
        }
    }
}

/// A rejection is paid for by no fall and is not remembered, so it shows what one walk costs.
#[test]
fn a_walk_of_unary_crosses_neither_long_falls_nor_repetitions() {
    let work = |run: usize| {
        let word = [vec![0; run], vec![1], vec![0; run]].concat();
        let mut validator = Engine::Unary.validator(u32::MAX);
        validator.extend(&word::pi(&word)).unwrap();
        let mut work = Work::default();
        assert_eq!(validator.push_observed(1, &mut work), Err(Reason::Shadowed));
        work.0
    };
    assert!(work(1_000_000) <= work(10_000) + 32, "{}", work(1_000_000));
}

#[test]
fn slopes_takes_linear_work() {
    for size in SIZES {
        for (name, table) in strong_tables(size) {
            let (mut validator, mut total) = (Slopes::new(), 0);
            for (len, &value) in (1..).zip(&table) {
                total += work_of(&mut validator, value);
                assert!(
                    total <= WORK_PER_VALUE * len,
                    "{len} of {size} of {name}: {total}"
                );
            }
        }
    }
}

#[test]
fn finding_the_allowed_values_takes_linear_work() {
    for size in SIZES {
        for (name, table) in strong_tables(size) {
            let mut validator = Slopes::new();
            for part in table.chunks(size / 7) {
                validator.extend(part).unwrap();
                let (len, work) = (validator.len(), lab::allowed_work(&validator));
                assert!(
                    work <= WORK_PER_VALUE * len,
                    "{len} of {size} of {name}: {work}"
                );
            }
        }
    }
}

/// Adds up the comparisons that answering each value query directly would make.
struct DirectComparisons {
    start: u32,
    total: usize,
}

impl Observer for DirectComparisons {
    fn step(&mut self, describe: impl FnOnce() -> Step) {
        match describe() {
            Step::Compare {
                length,
                mismatch: 0,
            } => self.total += length as usize,
            Step::Compare { mismatch, .. } => self.total += (mismatch - self.start + 1) as usize,
            Step::Split { end, .. } => self.start = end + 1,
            _ => {}
        }
    }
}

/// Echo is a test of the linear bound only as long as this holds.
#[test]
fn comparing_directly_is_quadratic_on_echo() {
    let comparisons = |size| {
        let (mut validator, mut direct) = (Slopes::new(), DirectComparisons { start: 1, total: 0 });
        for value in Family::Echo.strong(size) {
            validator.push_observed(value, &mut direct).unwrap();
        }
        direct.total
    };
    assert!(comparisons(12_000) > 90 * comparisons(1_200));
}
