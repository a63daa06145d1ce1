//! The layouts for speed, held to the plain ones, and the hasher for the standard library's maps.

use hashlab_core::probe::{Linear, Offset};
use hashlab_core::{
    BuildMember, Builtin, Deletion, HashFunction, Map, Open, Seed, Silent, Slot, WordHash,
    WordTable, perfect::WordSet,
};
use proptest::prelude::*;
use std::collections::BTreeSet;
use std::{hash::BuildHasher, num::NonZeroUsize};

proptest! {
    #[test]
    fn a_word_set_holds_its_keys_each_in_a_cell_of_its_own(
        keys in prop::collection::vec(prop_oneof![0..300_u64, any::<u64>()], 0..200),
        seed: u64,
    ) {
        let set = WordSet::build(&keys, Seed::new(seed)).unwrap();
        let plain: BTreeSet<u64> = keys.iter().copied().collect();
        for key in (0..300).chain(keys.iter().flat_map(|&key| [key, key ^ 1 << 40])) {
            prop_assert_eq!(set.search(key, &mut Silent).is_some(), plain.contains(&key));
        }
        let cells: BTreeSet<_> = plain.iter().filter_map(|&key| set.search(key, &mut Silent)).collect();
        prop_assert_eq!(cells.len(), plain.len());
        prop_assert!(set.cells() <= 4 * keys.len());
    }

    #[test]
    fn the_three_kinds_of_linear_probing_agree(
        keys in prop::collection::vec(1..90_u32, 0..60),
        m in 1..50_usize,
        seed: u64,
    ) {
        let (m, hash) = (NonZeroUsize::new(m).unwrap(), WordHash::draw(&mut Seed::new(seed).rng()));
        let mut plain = Open::new(m, hash, Offset::Linear, Deletion::Shift).unwrap();
        let mut typed = Open::new(m, hash, Linear, Deletion::Shift).unwrap();
        let mut flat = WordTable::new(m, hash);
        for &key in &keys {
            let outcome = plain.insert(key, (), &mut Silent);
            prop_assert_eq!(typed.insert(key, (), &mut Silent), outcome);
            prop_assert_eq!(Ok(flat.insert(key)), outcome);
        }
        let bare = |slot: &Slot<u32, ()>| if let Slot::Full(key, ()) = slot { *key } else { 0 };
        prop_assert_eq!(plain.slots(), typed.slots());
        prop_assert_eq!(plain.slots().iter().map(bare).collect::<Vec<_>>(), flat.slots());
        for key in 0..90 {
            prop_assert_eq!(flat.contains(key), plain.search(&key, &mut Silent) != Ok(None));
        }
        flat.insert(0);
        prop_assert!(flat.contains(0));
    }

    #[test]
    fn a_word_hash_is_its_formula(key: u64, m in 1..1_usize << 31, seed: u64) {
        let mut rng = Seed::new(seed).rng();
        let [a0, a1, b] = [(); 3].map(|()| u128::from(rng.word()));
        let sum = (a0 * u128::from(key % (1 << 32)) + a1 * u128::from(key >> 32) + b) % (1 << 64);
        let Ok(slot) = WordHash::draw(&mut Seed::new(seed).rng()).slot(&key, m);
        prop_assert_eq!(slot as u128, ((sum >> 32) * m as u128) >> 32);
    }
}

#[test]
fn a_word_set_takes_dense_keys_and_a_thousand_repeats() {
    let dense: Vec<u32> = (0..100_000).map(|key| key << 12).collect();
    let set = WordSet::build(&dense, Seed::new(0)).unwrap();
    assert!(
        dense.iter().all(|&key| set.search(key, &mut Silent).is_some()
            && set.search(key + 1, &mut Silent).is_none())
    );
    assert!(WordSet::build(&[7_u32; 1000], Seed::new(0)).unwrap().search(7, &mut Silent).is_some());
}

#[test]
fn a_build_hasher_keeps_the_bound_of_its_family_in_the_low_bits() {
    let mut rng = Seed::new(3).rng();
    let collisions = (0..16_000)
        .map(|_| BuildMember::draw(Builtin::UNIVERSAL, &mut rng))
        .filter(|hasher| (hasher.hash_one("Aa") ^ hasher.hash_one("BB")) % 16 == 0)
        .count();
    // 1,000 are expected, with a standard deviation of 31.
    assert!((875..1125).contains(&collisions), "{collisions}");
}
