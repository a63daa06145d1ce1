use hashlab_core::*;
use num_bigint::BigInt;
use proptest::prelude::*;
use std::num::NonZeroUsize;

fn plain_mod(value: BigInt, modulus: u128) -> BigInt {
    (value % modulus + modulus) % modulus
}

fn modulus() -> impl Strategy<Value = u128> {
    prop_oneof![
        Just((1 << 89) - 1),
        2..1000_u128,
        (1_u128 << 64) - 2..(1 << 64) + 2,
        2..1_u128 << 127
    ]
}

proptest! {
    #[test]
    fn carter_wegman_is_its_formula(
        p in modulus(),
        seed: u64,
        extreme: bool,
        k in prop_oneof![i128::from(i64::MIN)..=i128::from(u64::MAX), -3..3_i128],
        m in 1..usize::MAX,
    ) {
        let mut hash = CarterWegman::draw(Modulus::new(p).unwrap(), &mut Seed::new(seed).rng());
        prop_assert!((1..p).contains(&hash.a()) && hash.b() < p);
        if extreme {
            hash = hash.with_a(p - 1).with_b(p - 1);
        }
        let wanted = plain_mod(BigInt::from(hash.a()) * k + hash.b(), p) % m;
        prop_assert_eq!(BigInt::from(hash.slot(&Key::integer(k).unwrap(), m).unwrap()), wanted);
    }

    #[test]
    fn text_is_its_polynomial(text in ".{0,20}", seed: u64) {
        let hash = CarterWegman::draw(Modulus::MERSENNE_89, &mut Seed::new(seed).rng());
        let x = BigInt::from(hash.point());
        let coefficients = text.bytes().rev().chain([1]);
        let sum: BigInt = coefficients.zip(1..).map(|(byte, power)| x.pow(power) * byte).sum();
        prop_assert_eq!(BigInt::from(hash.number(&text)), plain_mod(sum, (1 << 61) - 1));
    }

    #[test]
    fn the_adversary_finds_the_largest_pile(
        slots in prop::collection::vec(0..7_usize, 0..60),
        n in 0..15_usize,
    ) {
        let hash = |key: &usize, _| slots[*key];
        let pile = adversary::pile_up(&hash, NonZeroUsize::new(7).unwrap(), 0..slots.len(), n).unwrap();
        let most = (0..7).map(|slot| slots.iter().filter(|&&at| at == slot).count()).max().unwrap();
        prop_assert_eq!(pile.keys.len(), n.min(most));
        prop_assert!(pile.keys.iter().all(|&key| slots[key] == pile.slot));
        prop_assert!(pile.keys.windows(2).all(|pair| pair[0] < pair[1]));
    }
}

/// With r = p mod m, a pair collides under (p − r)(p − m + r)/m functions: 32 for p = 17, m = 6.
#[test]
fn carter_wegman_is_universal() {
    let base = CarterWegman::draw(Modulus::new(17).unwrap(), &mut Seed::new(0).rng());
    let family: Vec<_> =
        (1..17).flat_map(|a| (0..17).map(move |b| base.with_a(a).with_b(b))).collect();
    for x in -8..9_i32 {
        for y in -8..x {
            assert_eq!(family.iter().filter(|h| h.slot(&x, 6) == h.slot(&y, 6)).count(), 32);
        }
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
