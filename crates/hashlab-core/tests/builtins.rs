//! Each named function against published answers, and against its plain formula in big integers.

use hashlab_core::Builtin::*;
use hashlab_core::builtin::Choice;
use hashlab_core::*;
use num_bigint::BigInt;
use proptest::prelude::*;

fn with(family: Builtin, m: usize, parameters: &[u128]) -> Member {
    let mut parameters = parameters.iter().copied();
    family.member(m, &mut |choice: Choice| {
        if choice.is_for_text { 0 } else { parameters.next().unwrap() }
    })
}

fn answer(family: Builtin, m: usize, parameters: &[u128], key: i64) -> usize {
    with(family, m, parameters).hash(&key, m)
}

fn prime(p: u128) -> Modulus {
    Modulus::new(p).unwrap()
}

#[test]
fn fixed_functions_give_the_textbooks_answers() {
    assert_eq!(answer(Division, 12, &[], 100), 4, "CLRS 11.3.1");
    assert_eq!(answer(Division, 7, &[], -13), 1);
    assert_eq!([LastDigit, FirstDigit].map(|digit| answer(digit, 10, &[], -153)), [3, 1]);
    let golden = [61, 62, 63, 64, 65].map(|key| answer(Multiplication, 1000, &[], key));
    assert_eq!(golden, [700, 318, 936, 554, 172], "CLRS exercise 11.3-4");
    assert_eq!(
        answer(MultiplicationInWords { w: 32, s: 2_654_435_769 }, 1 << 14, &[], 123_456),
        67
    );
    // 4567² = 20857489, 3205² = 10272025 and 2345² = 5499025.
    assert_eq!(
        [4567, 3205, 2345].map(|key| answer(MidSquare { r: 2 }, 100, &[], key)),
        [57, 72, 99]
    );
    // 43 + 65 + 55 + 46 + 01 = 210, and 123 + 456 + 7 = 586.
    assert_eq!(answer(Folding { r: 2 }, 11, &[], 4_365_554_601), 1);
    assert_eq!(answer(Folding { r: 3 }, 1000, &[], 1_234_567), 586);
}

#[test]
fn families_give_the_answers_worked_out_beside_them() {
    assert_eq!(answer(CarterWegman { p: prime(17) }, 6, &[3, 4], 8), 5, "CLRS 11.3.3");
    assert_eq!(answer(CarterWegman { p: prime(5) }, 3, &[2, 4], 3), 0);
    assert_eq!(answer(Constant, 9, &[4], 77), 4);
    assert_eq!([0, 1].map(|b| answer(FirstOrLastDigit, 10, &[b], 153)), [1, 3]);
    assert_eq!(answer(Scaled, 10, &[7], 13), 1);
    // 30·10 = 300 = 2·101 + 98.
    assert_eq!(answer(PrimeMultiplicative { p: prime(101) }, 9, &[30], 10), 8);
    // 77·5 mod 256 = 129 = 100 00001 in binary.
    assert_eq!(answer(MultiplyShift { w: 8 }, 8, &[77], 5), 4);
    // (21·9 + 50) mod 64 = 47 = 101 111.
    assert_eq!(answer(MultiplyAddShift { w: 4 }, 8, &[21, 50], 9), 5);
    // 100 is (2, 0, 2) in base 7, and 3·2 + 5·0 + 6·2 = 18.
    assert_eq!(answer(DotProduct { r: 3 }, 7, &[3, 5, 6], 100), 4);
    assert_eq!(answer(BinaryMatrix { w: 4 }, 8, &[0b1000, 0b0111, 0b1110], 0b1010), 0b011);
    // 1 + 2·4 + 3·16 = 57.
    assert_eq!(answer(Polynomial { p: prime(11), d: 3 }, 11, &[1, 2, 3], 4), 2);
    assert_eq!(answer(Tabulation { w: 4, c: 2 }, 8, &[0, 1, 2, 3, 4, 5, 6, 7], 0b10_11), 3 ^ 6);
    // Java's "hello".hashCode(), which does not overflow.
    assert_eq!(
        with(StringPolynomial { p: Modulus::MERSENNE_61 }, 1, &[31]).hash(&"hello", 1 << 30),
        99_162_322
    );
}

/// Expected values from Python's hashlib.
#[test]
fn sha256_hashes_the_documented_bytes() {
    let hash = with(Sha256, 1, &[7]);
    assert_eq!((hash.hash(&"héllo", 1_000_003), hash.hash(&-2, 1_000_003)), (758117, 784223));
}

/// No vectors are published for wee; these were computed from its definition.
#[test]
fn wee_gives_the_known_words() {
    for (key, word) in [(1, 0xfd_cbab_1e89), (123_456, 0x3198_e00c_bb81_d3f8)] {
        let mut last = 0;
        with(Wee { w: 64, r: 4, t: 64 }, 1, &[123, 0]).trace(
            KeyRef::Integer(key),
            1,
            &mut |value| last = value,
        );
        assert_eq!(last, word);
    }
}

/// 3,000 keys in 3 slots: 1,000 each, with σ = 26.
#[test]
fn all_functions_scatters_what_division_piles_up() {
    let hash = with(AllFunctions, 3, &[1]);
    for slot in 0..3 {
        assert!(
            (900..1100)
                .contains(&(0..3000_u32).filter(|key| hash.hash(&(3 * key), 3) == slot).count())
        );
    }
}

#[test]
fn no_two_keys_always_collide_under_the_widest_settings() {
    let (w, p) = (builtin::KEY_BITS, Modulus::MERSENNE_89);
    let integers =
        [-1, u64::MAX.into(), 0, 97, 1 << 63, -(1 << 63), (1 << 61) - 1].map(KeyRef::Integer);
    let keys: Vec<_> =
        integers.into_iter().chain(["", "a", "\0a", "a\0", "97"].map(KeyRef::Text)).collect();
    for family in [
        AllFunctions,
        PrimeMultiplicative { p },
        CarterWegman { p },
        MultiplyShift { w },
        MultiplyAddShift { w },
        DotProduct { r: 17 },
        BinaryMatrix { w },
        Polynomial { p, d: 3 },
        Tabulation { w, c: 8 },
        Sha256,
        Wee { w: 64, r: 4, t: 64 },
    ] {
        let members: Vec<_> =
            (0..20).map(|seed| family.member(16, &mut Seed::new(seed).rng())).collect();
        for (i, x) in keys.iter().enumerate() {
            for y in &keys[..i] {
                assert!(
                    members.iter().any(|hash| hash.hash(x, 16) != hash.hash(y, 16)),
                    "{family:?} {x:?} {y:?}"
                );
            }
        }
    }
}

fn big(value: impl Into<BigInt>) -> BigInt {
    value.into()
}

fn rem(value: BigInt, modulus: impl Into<BigInt>) -> BigInt {
    let modulus = modulus.into();
    (value % &modulus + &modulus) % modulus
}

fn two(exponent: u32) -> BigInt {
    big(1) << exponent
}

fn key() -> impl Strategy<Value = i128> {
    prop_oneof![i128::from(i64::MIN)..=i128::from(u64::MAX), -300..300_i128, Just(u64::MAX.into())]
}

fn modulus() -> impl Strategy<Value = u128> {
    prop_oneof![
        Just((1 << 89) - 1),
        Just((1 << 61) - 1),
        2..1000_u128,
        (1_u128 << 32) - 9..(1 << 32) + 9,
        (1_u128 << 64) - 2..(1 << 64) + 2,
        2..1_u128 << 127
    ]
}

/// Seed 0 stands for the largest value of every parameter.
fn drawn(family: Builtin, m: usize, seed: u64) -> (Member, Vec<BigInt>) {
    let member = match seed {
        0 => family.member(m, &mut |choice: Choice| choice.last),
        _ => family.member(m, &mut Seed::new(seed).rng()),
    };
    let parameters = member.parameters().iter().map(|&value| big(value)).collect();
    (member, parameters)
}

#[track_caller]
fn check(
    family: Builtin,
    m: usize,
    seed: u64,
    key: KeyRef<'_>,
    formula: impl Fn(&[BigInt]) -> BigInt,
) {
    let (member, parameters) = drawn(family, m, seed);
    assert_eq!(big(member.hash(&key, m)), rem(formula(&parameters), m), "{family:?}");
}

proptest! {
    #[test]
    fn families_mod_p_are_their_formulas(p in modulus(), seed in 0..9_u64, k in key(), m in 1..usize::MAX, d in 1..6_u32) {
        let (key, modulus) = (KeyRef::Integer(k), prime(p));
        check(CarterWegman { p: modulus }, m, seed, key, |a| rem(&a[0] * k + &a[1], p));
        check(PrimeMultiplicative { p: modulus }, m, seed, key, |a| rem(&a[0] * k, p));
        check(Polynomial { p: modulus, d }, m, seed, key, |a| rem((0..d).zip(a).map(|(i, a)| a * big(k).pow(i)).sum(), p));
        check(Scaled, m, seed, key, |a| &a[0] * k);
        check(Division, m, seed, key, |_| big(k));
    }

    #[test]
    fn families_on_bits_are_their_formulas(w in 1..=65_u32, l in 1..24_u32, c in 1..=8_u32, seed in 0..9_u64, k in key()) {
        let (key, m, bits) = (KeyRef::Integer(k), 1 << l, rem(big(k), two(w)));
        check(MultiplyShift { w }, m, seed, key, |a| (rem(&a[0] * k, two(w)) << l) >> w);
        check(MultiplyAddShift { w }, m, seed, key, |a| rem(&a[0] * &bits + &a[1], two(w + l - 1)) >> (w - 1));
        let parity = |row: &BigInt| (0..w.into()).filter(|&i| row.bit(i) && bits.bit(i)).count() % 2;
        check(BinaryMatrix { w }, m, seed, key, |rows| (0..l).zip(rows).map(|(i, row)| two(i) * parity(row)).sum());
        let entry = |i: u32| usize::try_from(two(c) * i + rem(&bits >> (c * i), two(c))).unwrap();
        for m in [m, m + 1] {
            check(Tabulation { w, c }, m, seed, key, |table| (0..w.div_ceil(c)).fold(big(0), |sum, i| sum ^ &table[entry(i)]));
        }
    }

    #[test]
    fn functions_of_digits_are_their_formulas(m in 2..5_000_000_usize, r in 1..9_u32, seed in 0..9_u64, k in key()) {
        let (key, text) = (KeyRef::Integer(k), k.unsigned_abs().to_string());
        let whole = rem(big(k), big(m).pow(r));
        check(DotProduct { r }, m, seed, key, |a| (0..r).zip(a).map(|(i, a)| a * (&whole / big(m).pow(i) % m)).sum());
        let parsed = |digits: &[u8]| BigInt::parse_bytes(digits, 10).unwrap();
        check(Folding { r }, m, seed, key, |_| text.as_bytes().chunks(r as usize).map(parsed).sum());
        let square = big(k).pow(2).to_string();
        let spare = square.len().saturating_sub(r as usize);
        check(MidSquare { r }, m, seed, key, |_| parsed(&square.as_bytes()[spare / 2..square.len() - spare.div_ceil(2)]));
        let golden = ((big(5) << 800_u32).sqrt() - two(400)) / 2;
        check(Multiplication, m, seed, key, |_| (rem(&golden * k, two(400)) * m) >> 400);
    }

    #[test]
    fn functions_of_text_are_their_formulas(text in "\\PC{0,40}", p in modulus(), half in 1..=32_u32, r in 1..5_u32, seed in 0..9_u64, m in 1..usize::MAX) {
        let key = KeyRef::Text(&text);
        let horner = |x: &BigInt, lead: u32| text.bytes().fold(big(lead), |sum, byte| sum * x + byte);
        check(StringPolynomial { p: prime(p) }, m, seed, key, |a| rem(horner(&a[0], 0), p));

        let (member, _) = drawn(Builtin::UNIVERSAL, m, seed);
        let x = big(member.point().unwrap());
        prop_assert_eq!(big(member.number(&key)), rem(horner(&x, 1) * &x, two(61) - 1));

        let (w, t) = (2 * half, u32::try_from(8 * text.len()).unwrap());
        let k = BigInt::from_bytes_le(num_bigint::Sign::Plus, text.as_bytes());
        check(Wee { w, r, t: w }, m, seed, key, |a| {
            let f = |x: BigInt| {
                let y = rem(2 * &x * &x + (&a[0] + 2 * t) * &x, two(w));
                (&y >> half) + (rem(y, two(half)) << half)
            };
            (0..t.div_ceil(w)).fold(a[1].clone(), |q, i| (0..r).fold(rem(&k >> (w * i), two(w)) + q, |x, _| f(x)))
        });
    }
}
