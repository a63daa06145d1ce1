use hashlab_core::*;
use proptest::prelude::*;
use std::num::NonZeroUsize;

proptest! {
    #[test]
    fn the_adversary_finds_the_largest_pile(
        slots in prop::collection::vec(0..7_usize, 0..60),
        n in 0..15_usize,
    ) {
        let hash = |key: &usize, _| slots[*key];
        let pile = adversary::fullest(&hash, NonZeroUsize::new(7).unwrap(), 0..slots.len(), n).unwrap();
        let most = (0..7).map(|slot| slots.iter().filter(|&&at| at == slot).count()).max().unwrap();
        prop_assert_eq!(pile.keys.len(), n.min(most));
        prop_assert!(pile.keys.iter().all(|&key| slots[key] == pile.slot));
        prop_assert!(pile.keys.windows(2).all(|pair| pair[0] < pair[1]));
    }
}

#[test]
fn primes_agree_with_trial_division() {
    for p in 2..3000_u128 {
        assert_eq!(Modulus::new(p).unwrap().is_prime(), (2..p).all(|d| p % d != 0), "{p}");
    }
    let is_prime = |p| Modulus::new(p).unwrap().is_prime();
    assert!([61, 89, 107, 127].iter().all(|bits| is_prime((1 << bits) - 1)));
    assert!(!is_prime(193_707_721 * 761_838_257_287), "Cole's factors of 2^67 - 1");
    assert!(!is_prime(151 * 751 * 28351), "a strong pseudoprime to the bases 2, 3, 5 and 7");
    assert_eq!(Modulus::prime_from(1000).get(), 1009);
}

/// The two generators again, from their published definitions.
#[test]
fn streams_are_xoshiro_seeded_by_splitmix() {
    let splitmix = |seed: u64, nth: u64| {
        let mut z = seed.wrapping_add(nth.wrapping_mul(0x9e37_79b9_7f4a_7c15));
        z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    };
    let child = splitmix(splitmix(42, 1).wrapping_add(3), 1);
    let mut state = [1, 2, 3, 4].map(|nth| splitmix(child, nth));
    let mut next = || {
        let [a, b, c, d] = state;
        state = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ b << 17, (d ^ b).rotate_left(45)];
        u128::from(b.wrapping_mul(5).rotate_left(7).wrapping_mul(9))
    };
    let mut rng = Seed::new(42).child(3).rng();
    for _ in 0..100 {
        assert_eq!(u128::from(rng.word()), next());
        assert_eq!(rng.up_to(u128::MAX), next() | next() << 64);
        let kept = std::iter::repeat_with(|| next() % 8).find(|&bits| bits <= 4);
        assert_eq!(Some(rng.up_to(4)), kept);
    }
}
