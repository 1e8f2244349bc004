//! The bounds on memory, by a counting allocator.

mod common;

use common::allocator::{Counting, Usage, usage_of};
use common::inputs::self_quoting_word;
use kmp_validator::lab::{self, Engine, Family};
use kmp_validator::{Validator, word};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// What reading `table` one value at a time does to the heap.
fn reading(engine: Engine, table: &[i32]) -> Usage {
    let read = || {
        let mut validator = engine.validator(u32::MAX);
        table
            .iter()
            .try_for_each(|&value| validator.push(value))
            .unwrap();
        validator
    };
    usage_of(read).1
}

fn bits_per_value(bytes: isize, table: &[i32]) -> f64 {
    bytes as f64 * 8.0 / table.len() as f64
}

#[test]
fn the_small_engines_keep_to_their_bits_a_value() {
    const SIZE: usize = 10_000_000;
    let families = Family::ALL
        .into_iter()
        .map(|family| (family.id(), family.pi(SIZE)));
    for (name, table) in families.chain([("self-quoting", word::pi(&self_quoting_word(0, SIZE)))]) {
        for (engine, most) in [(Engine::Compact, 20.0), (Engine::Unary, 2.2)] {
            let bits = bits_per_value(reading(engine, &table).peak, &table);
            assert!(bits <= most, "{engine:?} on {name}: {bits}");
        }
    }
}

/// Counted work cannot see a `Vec` that doubles. The allocator can.
#[test]
fn real_time_engines_never_move_their_storage() {
    for family in Family::ALL {
        let table = family.pi(1_000_000);
        assert_eq!(reading(Engine::Bits, &table).released, 0, "{family:?}");
        assert_eq!(reading(Engine::Compact, &table).released, 0, "{family:?}");
        assert!(
            reading(Engine::Sets, &table).released > table.len(),
            "{family:?}"
        );
    }
}

#[test]
fn the_lab_reports_the_heap_that_an_engine_holds() {
    for family in Family::ALL {
        for size in [1, 1_000, 100_000] {
            for engine in Engine::ALL {
                let table = &engine.table(family, size);
                let usage = reading(engine, table);
                let reported = lab::measure(engine, table).bits_per_value;
                assert_eq!(
                    reported,
                    bits_per_value(usage.held, table),
                    "{engine:?} on {size} of {family:?}"
                );
            }
        }
    }
}

#[test]
fn an_empty_validator_is_cheap() {
    for engine in Engine::of_pi() {
        assert_eq!(reading(engine, &[]).peak, 0, "{engine:?}");
    }
    assert_eq!(reading(Engine::Slopes, &[]).peak, size_of::<i32>() as isize);
}
