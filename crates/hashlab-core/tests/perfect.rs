use hashlab_core::perfect::*;
use hashlab_core::{Rng, *};
use proptest::prelude::*;
use std::{collections::BTreeSet, convert::Infallible, num::NonZeroUsize};

fn size(m: usize) -> NonZeroUsize {
    NonZeroUsize::new(m).unwrap()
}

fn key() -> impl Strategy<Value = Key> {
    prop_oneof![
        any::<u64>().prop_map(Key::from),
        any::<i64>().prop_map(Key::from),
        (-20..20_i64).prop_map(Key::from),
        "[a\\x00é]{0,4}".prop_map(|text| Key::from(text.as_str())),
    ]
}

fn numbered<K>(keys: impl IntoIterator<Item = K>) -> Vec<(K, usize)> {
    keys.into_iter().zip(0..).collect()
}

#[derive(Default)]
struct Log {
    events: usize,
    draws: Vec<(Option<usize>, u64, bool)>,
}

impl<K> Observer<K> for Log {
    fn hear(&mut self, _: Event<'_, K>) {
        self.events += 1;
    }
}

impl<H> DrawObserver<H> for Log {
    fn drew(&mut self, draw: Draw<&H>) {
        self.draws.push((draw.slot, draw.squares, draw.accepted));
    }
}

/// Carter-Wegman with p = 101, or its one member with these a and b.
struct Small(Option<(u128, u128)>);

impl Family for Small {
    type Function = Member;
    type Error = Infallible;

    fn draw(&self, m: usize, rng: &mut Rng) -> Result<Member, Infallible> {
        Ok(self.0.map_or_else(|| SMALL.member(m, rng), |(a, b)| member(a, b)))
    }

    fn is_fixed(&self) -> bool {
        self.0.is_some()
    }
}

const SMALL: Builtin = Builtin::CarterWegman { p: Modulus::new(101).unwrap() };

fn member(a: u128, b: u128) -> Member {
    SMALL.member(1, &mut |choice: builtin::Choice| if choice.name == "a" { a } else { b })
}

proptest! {
    #[test]
    fn two_levels_hold_any_set(
        keys in prop::collection::btree_set(key(), 0..120),
        strangers in prop::collection::vec(key(), 20),
        seed: u64,
    ) {
        let family = Builtin::UNIVERSAL;
        let entries = numbered(keys.clone());
        let mut log = Log::default();
        let builder = Builder::new(&family, &family, Seed::new(seed));
        let table = builder.build(entries.clone(), &mut log).unwrap();
        prop_assert_eq!(table.slots(), keys.len());
        let mut cells = 0;
        for slot in 0..table.slots() {
            prop_assert_eq!(table.cells(slot).len(), table.cells(slot).flatten().count().pow(2));
            cells += table.cells(slot).len();
        }
        prop_assert!(keys.is_empty() || cells < 4 * keys.len());
        for (_, squares, accepted) in log.draws.into_iter().filter(|draw| draw.0.is_none()) {
            prop_assert_eq!(accepted, squares < 4 * keys.len() as u64);
        }
        for (key, value) in &entries {
            let mut log = Log::default();
            prop_assert_eq!(table.search(key, &mut log), Ok(Some(value)));
            prop_assert_eq!(log.events, 2);
        }
        for key in &strangers {
            prop_assert_eq!(table.search(key, &mut Silent).unwrap().is_some(), keys.contains(key));
        }
    }

    #[test]
    fn one_level_has_no_collision(keys in prop::collection::btree_set(key(), 0..30), seed: u64) {
        let family = Builtin::UNIVERSAL;
        let builder = Builder::new(&family, &family, Seed::new(seed)).one_level();
        let table = builder.build(numbered(keys.clone()), &mut Silent).unwrap();
        prop_assert_eq!(table.slots(), keys.len().pow(2));
        prop_assert!((0..table.slots()).all(|slot| table.cells(slot).len() <= 1));
        for (key, value) in numbered(keys) {
            prop_assert_eq!(table.search(&key, &mut Silent), Ok(Some(&value)));
        }
    }

    #[test]
    fn a_constant_first_level_still_gives_a_map(keys in prop::collection::btree_set(0..101_u32, 1..20)) {
        let builder = Builder::new(&Small(Some((0, 0))), &Small(None), Seed::new(1));
        let table = builder.build(numbered(keys.clone()), &mut Silent).unwrap();
        prop_assert_eq!(table.cells(0).len(), keys.len().pow(2));
        let found = (0..101).filter(|key| table.search(key, &mut Silent).unwrap().is_some());
        prop_assert_eq!(found.collect::<BTreeSet<_>>(), keys);
    }
}

/// CLRS, third edition, Figure 11.6.
#[test]
fn the_textbook_figure() {
    let table = Builder::new(&Small(Some((3, 42))), &Small(None), Seed::new(0))
        .slots(size(9))
        .pin(7, size(16), member(23, 88))
        .pin(2, size(9), member(10, 18))
        .build(numbered([10_u32, 22, 37, 40, 52, 60, 70, 72, 75]), &mut Silent)
        .unwrap();
    let held = |slot| -> Vec<_> {
        table.cells(slot).enumerate().filter_map(|(cell, entry)| Some((entry?.0, cell))).collect()
    };
    assert_eq!(held(0), [(10, 0)]);
    assert_eq!(held(2), [(60, 3), (72, 4), (75, 7)]);
    assert_eq!(held(5), [(70, 0)]);
    assert_eq!(held(7), [(40, 3), (52, 8), (22, 9), (37, 14)]);
}

#[test]
fn hopeless_builds_stop_with_their_reason() {
    let family = Small(None);
    let builder = || Builder::new(&family, &family, Seed::new(0));
    let clash = Clash { earlier: 0, later: 1 };

    let mut log = Log::default();
    let crowded = builder().slots(size(1)).build(numbered(0..4_u32), &mut log);
    assert_eq!(crowded.err(), Some(BuildError::Crowded { least: 16 }));
    assert_eq!(log.draws.len(), MAX_DRAWS);

    let congruent = builder().slots(size(1)).build(numbered([5_u32, 106]), &mut Silent);
    assert_eq!(congruent.err(), Some(BuildError::Inseparable { slot: Some(0), clash }));

    let repeated = builder().build(numbered([5_u32, 5]), &mut Silent);
    assert_eq!(repeated.err(), Some(BuildError::Duplicate(clash)));

    let large = builder().one_level().at_most(99).build(numbered(0..10_u32), &mut Silent);
    assert_eq!(large.err(), Some(BuildError::TooLarge { needed: 100 }));
}
