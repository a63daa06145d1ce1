//! Every table against a reference map, under good and hopeless hash functions.

use hashlab_core::probe::{Double, Offset, Probing, Uniform};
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
fn hash(kind: u64) -> impl Fn(&u32, usize) -> usize + Clone {
    let drawn = Builtin::UNIVERSAL.member(1, &mut Seed::new(kind).rng());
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
        self.0 += u64::from(matches!(
            event,
            Event::Probed { .. } | Event::Compared { .. } | Event::Examined { .. }
        ));
    }
}

trait Table: Map<Key = u32, Value = u8, Error = Infallible> {}
impl<T: Map<Key = u32, Value = u8, Error = Infallible>> Table for T {}

fn probes(table: &impl Table, keys: impl Iterator<Item = u32>) -> u64 {
    let mut probes = Probes::default();
    for key in keys {
        table.search(&key, &mut probes).unwrap();
    }
    probes.0
}

/// `fits` says whether a new key must find room. An insert that fails must change nothing.
fn check_map(
    table: &mut impl Table,
    ops: &[Op],
    fits: impl Fn(&BTreeMap<u32, u8>, u32) -> bool,
) -> BTreeMap<u32, u8> {
    let mut model = BTreeMap::new();
    for &op in ops {
        match op {
            Op::Insert(key, value) if !model.contains_key(&key) && !fits(&model, key) => {
                let before: Vec<_> = table.entries().map(|(slot, &key, _)| (slot, key)).collect();
                assert_eq!(table.insert(key, value, &mut Silent), Ok(Insertion::Failed));
                assert!(table.entries().map(|(slot, &key, _)| (slot, key)).eq(before));
            }
            Op::Insert(key, value) => {
                let wanted =
                    model.insert(key, value).map_or(Insertion::Inserted, Insertion::Updated);
                assert_eq!(table.insert(key, value, &mut Silent), Ok(wanted));
            }
            Op::Search(key) => assert_eq!(table.search(&key, &mut Silent), Ok(model.get(&key))),
            Op::Delete(key) => assert_eq!(table.delete(&key, &mut Silent), Ok(model.remove(&key))),
        }
        assert_eq!((table.len(), table.entries().count()), (model.len(), model.len()));
        assert!(model.iter().all(|(key, value)| table.search(key, &mut Silent) == Ok(Some(value))));
    }
    model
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
        for deletion in [Tombstone, Shift, Reinsert] {
            check_open(m, kind, Offset::Linear, deletion, |_, h, i| h + i, &ops);
        }
        check_open(m, kind, Offset::Quadratic, Tombstone, |_, h, i| h + i * i, &ops);
        check_open(m, kind, Offset::Triangular, Tombstone, |_, h, i| h + i * (i + 1) / 2, &ops);
        let alternating = |_, h, i: i64| h + if i % 2 == 1 { 1 } else { -1 } * ((i + 1) / 2).pow(2);
        check_open(m, kind, Offset::Alternating, Tombstone, alternating, &ops);
        let step = Double(|key: &u32, _| *key as usize % 7);
        check_open(m, kind, step, Tombstone, |key, h, i| h + i * i64::from(key % 7), &ops);
    }

    #[test]
    fn robin_hood_is_a_map_with_its_keys_in_order(m in 1..20_usize, kind in 0..7_u64, ops in ops()) {
        let mut table = RobinHood::new(size(m), hash(kind));
        let model = check_map(&mut table, &ops, |model, _| model.len() < m);
        let distance = |slot: usize| table.slot(slot % m).map(|(.., distance)| distance);
        for (slot, key, _) in table.entries() {
            prop_assert_eq!(distance(slot), Some((slot + m - hash(kind)(key, m) % m) % m));
            prop_assert!(distance(slot) <= Some(distance(slot + m - 1).map_or(0, |before| before + 1)));
        }
        prop_assert_eq!(table.hit_cost().total, probes(&table, model.keys().copied()));
        let mut by_home = RobinHood::new(size(m), hash(3));
        check_map(&mut by_home, &ops, |model, _| model.len() < m);
        prop_assert_eq!(by_home.miss_cost(m).total, probes(&by_home, (100..).take(m)));
    }

    /// By Hall's theorem a set fits exactly when each key can be matched to one of its two slots.
    #[test]
    fn cuckoo_is_a_map_that_fails_only_when_it_must(m in 1..12_usize, one in 0..7_u64, two in 0..9_u64, ops in ops()) {
        fn settle(key: u32, nests: &dyn Fn(u32) -> [usize; 2], owners: &mut [Option<u32>], seen: &mut [bool]) -> bool {
            nests(key).into_iter().any(|slot| {
                let is_free = !std::mem::replace(&mut seen[slot], true) && owners[slot].is_none_or(|owner| settle(owner, nests, owners, seen));
                owners[slot] = if is_free { Some(key) } else { owners[slot] };
                is_free
            })
        }
        let nests = |key: u32| [hash(one)(&key, m) % m, m + hash(two)(&key, m) % m];
        let mut table = Cuckoo::new(size(m), [hash(one), hash(two)]);
        let model = check_map(&mut table, &ops, |model, new| {
            let mut owners = vec![None; 2 * m];
            model.keys().chain([&new]).all(|&key| settle(key, &nests, &mut owners, &mut vec![false; 2 * m]))
        });
        prop_assert_eq!(table.hit_cost().total, probes(&table, model.keys().copied()));
    }

    #[test]
    fn the_baselines_are_maps(ops in ops()) {
        check_map(&mut Direct::new(5, 20), &ops, |_, key| (5..25).contains(&key));
        for mut list in [List::unsorted(), List::sorted()] {
            let model = check_map(&mut list, &ops, |_, _| true);
            prop_assert_eq!(list.hit_cost().total, probes(&list, model.keys().copied()));
        }
    }

    #[test]
    fn uniform_probing_is_a_map_that_fills_every_slot(m in 1..20_usize, kind in 0..7_u64, ops in ops()) {
        let mut table = Open::new(size(m), hash(kind), Uniform(Seed::new(kind)), Deletion::Tombstone).unwrap();
        check_map(&mut table, &ops, |model, _| model.len() < m);
        prop_assert_eq!(table.reach(&7), Ok(vec![true; m]));
    }

    #[test]
    fn a_growing_table_is_a_map_within_its_bounds(kind in 0..7_u64, check in 0..3_usize, by_age: bool, ops in ops()) {
        use growth::*;
        let mut rules = Rules::default();
        rules.grow = Some(Threshold { top: 1, bottom: 2, inclusive: true });
        rules.shrink = Some(Threshold { top: 1, bottom: 8, inclusive: true });
        rules.check = [Check::After, Check::Before, Check::Ahead][check];
        rules.order = if by_age { Order::Insertion } else { Order::Slots };
        let empty = |m, _| Open::new(m, hash(kind), Offset::Linear, Deletion::Tombstone).unwrap();
        let mut table = Growing::new(empty(size(2), 0), size(2), rules, empty);
        let keys = check_map(&mut table, &ops, |_, _| true).len();
        prop_assert!(2 * keys <= table.m().get() && table.m().get() <= 16 * keys.max(1));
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

#[test]
fn a_binary_search_that_misses_costs_what_is_reported() {
    let mut list = List::sorted();
    for n in 0..40 {
        assert_eq!(
            list.miss_cost(),
            Cost { total: probes(&list, (0..=n).map(|gap| 2 * gap)), count: u64::from(n) + 1 }
        );
        list.insert(2 * n + 1, 0, &mut Silent).unwrap();
    }
}

/// All 3! orders of the slots after the home are equally likely: 1,000 each, with σ = 29.
#[test]
fn uniform_probing_takes_every_order_equally_often() {
    let mut counts = BTreeMap::new();
    for key in 0..6000_u32 {
        let uniform: &dyn Probing<u32, (), Sequence = _> = &Uniform(Seed::new(1));
        let mut shuffle = uniform.start(&key, 2, 4).unwrap();
        *counts
            .entry([0, 1, 2, 3].map(|i| uniform.slot(&mut shuffle, i, 4).unwrap()))
            .or_insert(0) += 1;
    }
    assert_eq!(counts.len(), 6);
    assert!(counts.values().all(|count| (880..1120).contains(count)), "{counts:?}");
}
