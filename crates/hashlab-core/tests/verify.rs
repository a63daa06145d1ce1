//! The enumerator against naive loops, and each family's bound by enumeration at small sizes.

use hashlab_core::Builtin::*;
use hashlab_core::verify::*;
use hashlab_core::{Builtin, Modulus};
use proptest::prelude::*;
use std::collections::BTreeMap;

fn prime(p: u128) -> Modulus {
    Modulus::new(p).unwrap()
}

fn matrix(family: Builtin, keys: u32, m: u32) -> Matrix {
    let mut matrix = Matrix::new(keys as usize, m);
    for hash in family.members(m as usize) {
        matrix.push((0..keys).map(|key| hash.hash(&key, m as usize)));
    }
    matrix
}

/// The fewest and the most collisions of a pair, and the number of functions.
fn spread(family: Builtin, keys: u32, m: u32) -> (usize, usize, usize) {
    let matrix = matrix(family, keys, m);
    let pairs = Pairs::new(&matrix);
    let counts: Vec<usize> =
        (0..keys as usize).flat_map(|x| pairs.row(x)).map(|pair| pair.collisions).collect();
    (*counts.iter().min().unwrap(), *counts.iter().max().unwrap(), matrix.functions())
}

fn witness(matrix: &Matrix, d: u32) -> Option<Outcome> {
    let mut level = Independence::new(matrix, d);
    while !level.advance(matrix, 1000) {}
    level.witness().cloned()
}

fn independence(family: Builtin, keys: u32, m: u32) -> usize {
    let matrix = matrix(family, keys, m);
    (1..=5).take_while(|&d| witness(&matrix, d).is_none()).count()
}

#[test]
fn carter_wegman_collides_exactly_as_the_formula_says() {
    for (p, m) in [(17, 6), (13, 13), (11, 2), (31, 7), (5, 3)] {
        let r = p % m;
        let each = ((p - r) * (p - m + r) / m) as usize * usize::from(p > m);
        assert_eq!(
            spread(CarterWegman { p: prime(p.into()) }, p, m),
            (each, each, (p * (p - 1)) as usize)
        );
    }
}

#[test]
fn near_universal_families_stay_within_twice_the_bound() {
    for (p, m) in [(101, 9), (31, 4), (53, 10)] {
        let (_, most, functions) = spread(PrimeMultiplicative { p: prime(p.into()) }, p, m);
        assert!(most * m as usize > functions && most * m as usize <= 2 * functions);
    }
    assert_eq!(
        Pairs::new(&matrix(PrimeMultiplicative { p: prime(101) }, 101, 9)).collisions(1, 10),
        20
    );
    let (_, most, functions) = spread(MultiplyShift { w: 8 }, 256, 8);
    assert_eq!((most, functions), (32, 128), "2/m is reached");
}

#[test]
fn linear_families_collide_under_exactly_one_draw_in_m() {
    assert_eq!(spread(DotProduct { r: 3 }, 125, 5), (25, 25, 125));
    assert_eq!(spread(BinaryMatrix { w: 4 }, 16, 4), (64, 64, 256));
    assert!(matrix(BinaryMatrix { w: 4 }, 16, 4).column(0).iter().all(|&slot| slot == 0));
    assert_eq!(
        Pairs::new(&matrix(DotProduct { r: 2 }, 100, 10)).collisions(0, 5),
        50,
        "m must be prime"
    );
}

#[test]
fn the_non_examples_have_pairs_that_always_collide() {
    assert_eq!((spread(Constant, 9, 5), independence(Constant, 9, 5)), ((5, 5, 5), 1));
    assert_eq!(Pairs::new(&matrix(FirstOrLastDigit, 200, 10)).collisions(153, 173), 2);
    assert_eq!(Pairs::new(&matrix(Scaled, 20, 7)).collisions(3, 10), 6);
}

#[test]
fn independence_is_exactly_what_is_claimed() {
    assert_eq!(independence(MultiplyAddShift { w: 4 }, 16, 4), 2);
    assert_eq!(independence(Tabulation { w: 4, c: 2 }, 16, 2), 3);
    for d in 1..=4 {
        assert_eq!(independence(Polynomial { p: prime(5), d }, 5, 5), d as usize);
    }
}

/// Distinct polynomials of degree below L agree at under L points.
#[test]
fn texts_of_three_bytes_collide_at_two_points_at_most() {
    let texts: Vec<String> = (0..64_u8)
        .map(|code| [0, 2, 4].map(|shift| char::from(b'a' + (code >> shift & 3))).iter().collect())
        .collect();
    let mut matrix = Matrix::new(64, 263);
    for hash in (StringPolynomial { p: prime(263) }).members(263) {
        matrix.push(texts.iter().map(|text| hash.hash(text, 263)));
    }
    assert_eq!(Pairs::new(&matrix).worst().unwrap().collisions, 2);
}

/// The binomial tail beyond each end is summed directly, and must be within the share allowed.
#[test]
fn an_interval_is_wide_enough_and_not_far_wider() {
    let chance = |p: f64, counts: std::ops::RangeInclusive<i32>| -> f64 {
        let ways = |k: i32| (0..k).map(|i| f64::from(200 - i) / f64::from(i + 1)).product::<f64>();
        counts.map(|k| ways(k) * p.powi(k) * (1.0 - p).powi(200 - k)).sum()
    };
    for tests in [1.0, 5000.0] {
        let (low, high) = interval(30, 200, tests);
        for tail in [chance(low, 30..=200), chance(high, 0..=30)] {
            assert!(tail <= 0.025 / tests && tail > 0.001 / tests, "{tail}");
        }
    }
}

fn family() -> impl Strategy<Value = (u32, Vec<Vec<usize>>)> {
    (prop_oneof![1..5_u32, 250..300_u32], 2..7_usize).prop_flat_map(|(m, keys)| {
        let slot = prop_oneof![0..m as usize, Just(0), Just(m as usize - 1)];
        (Just(m), prop::collection::vec(prop::collection::vec(slot, keys), 1..600))
    })
}

proptest! {
    #[test]
    fn counting_agrees_with_the_plain_loops((m, rows) in family(), d in 1..=2_u32) {
        let (keys, d) = (rows[0].len(), if m < 5 { d + 1 } else { d });
        let mut matrix = Matrix::new(keys, m);
        rows.iter().for_each(|row| matrix.push(row.iter().copied()));
        let pairs = Pairs::new(&matrix);
        for x in 0..keys {
            for pair in pairs.row(x) {
                prop_assert_eq!(pair.collisions, rows.iter().filter(|row| row[x] == row[pair.keys[1]]).count());
            }
        }

        let outcomes = (m as usize).pow(d);
        let error = |count: usize| (count * outcomes).abs_diff(rows.len());
        let mut furthest = 0;
        for set in (0..1_u32 << keys).filter(|set| set.count_ones() == d) {
            let mut counts = BTreeMap::new();
            for row in &rows {
                *counts.entry((0..keys).filter(|key| set >> key & 1 == 1).map(|key| row[key]).collect::<Vec<_>>()).or_insert(0) += 1;
            }
            let missing = (counts.len() < outcomes).then_some(0);
            furthest = counts.into_values().chain(missing).map(error).fold(furthest, usize::max);
        }
        let found = witness(&matrix, d);
        prop_assert_eq!(found.as_ref().map_or(0, |outcome| error(outcome.count)), furthest);
        if let Some(Outcome { keys, slots, count }) = found {
            let gives = |row: &&Vec<usize>| keys.iter().zip(&slots).all(|(&key, &slot)| row[key] == slot as usize);
            prop_assert_eq!(rows.iter().filter(gives).count(), count);
        }
    }
}
