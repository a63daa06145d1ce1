use hashlab_core::probe::Offset;
use hashlab_core::*;
use std::num::NonZeroUsize;

fn assert_close(got: Option<f64>, wanted: f64, within: f64) {
    assert!((got.unwrap() - wanted).abs() <= within, "{got:?} is not {wanted}");
}

/// Averages real tables over all m^n ways to give n keys their homes.
#[test]
fn exact_formulas_match_enumeration() {
    for (n, m) in [(1, 1_usize), (3, 5), (4, 4), (4, 6)] {
        let functions = m.pow(n);
        let mut sums = [0.0; 4];
        for function in 0..functions {
            let hash = |key: &u32, m: usize| function / m.pow(*key) % m;
            let size = NonZeroUsize::new(m).unwrap();
            let mut chained = Chained::new(size, hash, ChainOrder::Head);
            let mut open = Open::new(size, hash, Offset::Linear, Deletion::Shift).unwrap();
            for key in 0..n {
                chained.insert(key, (), &mut Silent).unwrap();
                open.insert(key, (), &mut Silent).unwrap();
            }
            let costs = [
                chained.hit_cost(),
                chained.miss_cost(m).unwrap(),
                open.hit_cost().unwrap(),
                open.miss_cost(m).unwrap().unwrap(),
            ];
            for (sum, cost) in sums.iter_mut().zip(costs) {
                *sum += cost.total as f64 / cost.count as f64 / functions as f64;
            }
        }
        let (chaining, linear) =
            (theory::chaining(n as usize, m), theory::linear_probing(n as usize, m));
        for (got, wanted) in
            [chaining.hit, chaining.miss, linear.hit, linear.miss].into_iter().zip(sums)
        {
            assert_close(got, wanted, 1e-9);
        }
    }
}

#[test]
fn known_values() {
    assert_close(theory::linear_probing(3, 5).miss, 257.0 / 125.0, 1e-12);
    assert_close(theory::linear_probing(3, 5).hit, 31.0 / 25.0, 1e-12);
    // The limits at load 1/2: 2 and 2 ln 2 for uniform probing, 5/2 and 3/2 for linear.
    assert_close(theory::uniform_probing(500_000, 1_000_000).miss, 2.0, 1e-4);
    assert_close(theory::uniform_probing(500_000, 1_000_000).hit, 2.0 * 2_f64.ln(), 1e-4);
    assert_close(theory::linear_probing(500_000, 1_000_000).miss, 2.5, 1e-4);
    assert_close(theory::linear_probing(500_000, 1_000_000).hit, 1.5, 1e-4);
    // Two keys in three slots: the second needs 1 probe with probability 2/3, and else 2.
    assert_close(theory::uniform_probing(2, 3).hit, (1.0 + 4.0 / 3.0) / 2.0, 1e-12);
    assert_close(theory::quadratic_probing(90, 100).miss, 11.4, 0.01);
    assert_close(theory::quadratic_probing(90, 100).hit, 2.85, 0.01);
}
