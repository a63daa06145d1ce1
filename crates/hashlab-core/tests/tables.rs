//! Every table against a reference map, under good and hopeless hash functions.

use hashlab_core::probe::{Double, Offset, Probing};
use hashlab_core::*;
use proptest::prelude::*;
use std::{collections::BTreeMap, convert::Infallible, num::NonZeroUsize};

#[derive(Clone, Copy, Debug)]
enum Op {
    Insert(u32, u8),
    Search(u32),
    Delete(u32),
}

fn ops() -> impl Strategy<Value = Vec<Op>> {
    let op = prop_oneof![
        3 => (0..40_u32, any::<u8>()).prop_map(|(key, value)| Op::Insert(key, value)),
        1 => (0..40_u32).prop_map(Op::Search),
        2 => (0..40_u32).prop_map(Op::Delete),
    ];
    prop::collection::vec(op, 0..150)
}

/// Always the first slot, always the last, out of range, division, or a drawn function.
fn hash(kind: u64) -> impl Fn(&u32, usize) -> usize + Copy {
    let drawn = CarterWegman::draw(Modulus::MERSENNE_89, &mut Seed::new(kind).rng());
    move |key, m| match kind {
        0 => 0,
        1 => m - 1,
        2 => usize::MAX,
        3 => *key as usize % m,
        _ => drawn.slot(key, m).unwrap(),
    }
}

fn size(m: usize) -> NonZeroUsize {
    NonZeroUsize::new(m).unwrap()
}

#[derive(Default)]
struct Probes(u64);

impl Observer<u32> for Probes {
    fn hear(&mut self, event: Event<'_, u32>) {
        self.0 += u64::from(matches!(event, Event::Probed { .. } | Event::Compared { .. }));
    }
}

/// `nth(key, home, i)` is the textbook formula of the probe sequence, before `mod m`.
fn check_open(
    m: usize,
    kind: u64,
    probing: impl Probing<u32, Infallible>,
    deletion: Deletion,
    nth: impl Fn(u32, i64, i64) -> i64,
    ops: &[Op],
) {
    let sequence = |key: u32, home: usize| -> Vec<usize> {
        let (home, m) = (i64::try_from(home).unwrap(), i64::try_from(m).unwrap());
        (0..m).map(|i| usize::try_from(nth(key, home, i).rem_euclid(m)).unwrap()).collect()
    };
    let mut table = Open::new(size(m), hash(kind), probing, deletion).unwrap();
    let mut model = BTreeMap::new();
    for &op in ops {
        match op {
            Op::Insert(key, value) => {
                let mut wanted = table.slots().to_vec();
                let free = sequence(key, hash(kind)(&key, m) % m)
                    .into_iter()
                    .find(|&slot| !matches!(wanted[slot], Slot::Full(..)));
                let got = table.insert(key, value, &mut Silent).unwrap();
                if let Some(old) = model.get_mut(&key) {
                    assert_eq!(got, Insertion::Updated(std::mem::replace(old, value)));
                    continue;
                }
                if let Some(slot) = free {
                    wanted[slot] = Slot::Full(key, value);
                    model.insert(key, value);
                }
                assert_eq!(got, free.map_or(Insertion::Failed, |_| Insertion::Inserted));
                assert_eq!(table.slots(), wanted);
            }
            Op::Search(key) => assert_eq!(table.search(&key, &mut Silent), Ok(model.get(&key))),
            Op::Delete(key) => assert_eq!(table.delete(&key, &mut Silent), Ok(model.remove(&key))),
        }
        assert_eq!(table.len(), model.len());
    }

    let mut probes = Probes::default();
    for (key, value) in &model {
        assert_eq!(table.search(key, &mut probes), Ok(Some(value)));
    }
    assert_eq!(table.hit_cost(), Ok(Cost { total: probes.0, count: model.len() as u64 }));
    let stored = table.slots().iter().filter(|slot| matches!(slot, Slot::Full(..))).count();
    assert_eq!(stored, model.len());
    assert!(deletion == Deletion::Tombstone || !table.slots().contains(&Slot::Tombstone));

    if table.probing().shared(0, m).is_some() {
        let to_empty = |home| {
            let empty = sequence(0, home).iter().position(|&at| table.slots()[at] == Slot::Empty);
            empty.map_or(m, |i| i + 1) as u64
        };
        let wanted = Cost { total: (0..m).map(to_empty).sum(), count: m as u64 };
        assert_eq!(table.miss_cost(m), Ok(Some(wanted)));
    } else {
        assert_eq!(table.miss_cost(m), Ok(None));
    }
}

proptest! {
    #[test]
    fn chaining_is_a_map(m in 1..20_usize, kind in 0..7_u64, order in 0..3_usize, ops in ops()) {
        let order = [ChainOrder::Head, ChainOrder::Tail, ChainOrder::Sorted][order];
        let mut table = Chained::new(size(m), hash(kind), order);
        let mut model = BTreeMap::new();
        let mut arrivals = Vec::new();
        for op in ops {
            match op {
                Op::Insert(key, value) => {
                    let old = model.insert(key, value);
                    arrivals.extend(old.is_none().then_some(key));
                    let wanted = old.map_or(Insertion::Inserted, Insertion::Updated);
                    prop_assert_eq!(table.insert(key, value, &mut Silent), Ok(wanted));
                }
                Op::Search(key) => {
                    prop_assert_eq!(table.search(&key, &mut Silent), Ok(model.get(&key)));
                }
                Op::Delete(key) => {
                    arrivals.retain(|&other| other != key);
                    prop_assert_eq!(table.delete(&key, &mut Silent), Ok(model.remove(&key)));
                }
            }
            prop_assert_eq!(table.len(), model.len());
        }
        match order {
            ChainOrder::Head => arrivals.reverse(),
            ChainOrder::Sorted => arrivals.sort(),
            _ => {}
        }
        for slot in 0..m {
            let wanted = arrivals.iter().filter(|key| hash(kind)(key, m) % m == slot);
            prop_assert!(table.chain(slot).map(|(key, _)| key).eq(wanted));
        }
        let mut probes = Probes::default();
        for (key, value) in &model {
            prop_assert_eq!(table.search(key, &mut probes), Ok(Some(value)));
        }
        prop_assert_eq!(table.hit_cost(), Cost { total: probes.0, count: model.len() as u64 });
    }

    #[test]
    fn open_addressing_is_a_map(m in 1..30_usize, kind in 0..7_u64, ops in ops()) {
        use Deletion::*;
        for deletion in [Tombstone, Shift] {
            check_open(m, kind, Offset::Linear, deletion, |_, h, i| h + i, &ops);
        }
        check_open(m, kind, Offset::Quadratic, Tombstone, |_, h, i| h + i * i, &ops);
        check_open(m, kind, Offset::Triangular, Tombstone, |_, h, i| h + i * (i + 1) / 2, &ops);
        let alternating = |_, h, i: i64| h + if i % 2 == 1 { 1 } else { -1 } * ((i + 1) / 2).pow(2);
        check_open(m, kind, Offset::Alternating, Tombstone, alternating, &ops);
        let step = Double(|key: &u32, _| *key as usize % 7);
        check_open(m, kind, step, Tombstone, |key, h, i| h + i * i64::from(key % 7), &ops);
    }

    /// Knuth's theorem on Algorithm R: the table is as if the deleted key had never come.
    #[test]
    fn shifting_leaves_no_trace(kind in 0..7_u64, n in 1..=12_u32, gone in 0..12_u32) {
        let filled = |skip: Option<u32>| {
            let mut table = Open::new(size(12), hash(kind), Offset::Linear, Deletion::Shift).unwrap();
            for i in (0..n).filter(|&i| Some(i) != skip) {
                table.insert(i * i, (), &mut Silent).unwrap();
            }
            table
        };
        let mut table = filled(None);
        table.delete(&(gone * gone), &mut Silent).unwrap();
        prop_assert_eq!(table.slots().to_vec(), filled(Some(gone)).slots().to_vec());
    }
}

#[test]
fn shifting_is_refused_for_other_sequences() {
    let table = Open::<u32, (), _, _>::new(size(7), hash(3), Offset::Quadratic, Deletion::Shift);
    assert_eq!(table.err(), Some(NeedsLinearProbing));
}
