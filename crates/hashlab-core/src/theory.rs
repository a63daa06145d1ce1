//! Expected search costs for `n` keys in `m` slots, when the hash function is fully random.

/// The expected probes of one search, where the model gives a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expected {
    /// For a stored key. `None` when there is none.
    pub hit: Option<f64>,
    /// For a key that is not stored.
    pub miss: Option<f64>,
}

const UNKNOWN: Expected = Expected { hit: None, miss: None };

/// Key comparisons with chaining, exactly: 1 + (n − 1)/2m and n/m.
pub fn chaining(n: usize, m: usize) -> Expected {
    if m == 0 {
        return UNKNOWN;
    }
    let (keys, slots) = (n as f64, m as f64);
    Expected { hit: (n > 0).then(|| 1.0 + (keys - 1.0) / (2.0 * slots)), miss: Some(keys / slots) }
}

/// Linear probing, exactly, by Knuth's (1 + Q₀(m, n − 1))/2 and (1 + Q₁(m, n))/2.
pub fn linear_probing(n: usize, m: usize) -> Expected {
    if n > m {
        return UNKNOWN;
    }
    Expected {
        hit: (n > 0).then(|| (1.0 + knuth_q(m, n - 1, |_| 1.0)) / 2.0),
        miss: Some(if n == m { m as f64 } else { (1.0 + knuth_q(m, n, |j| j + 1.0)) / 2.0 }),
    }
}

/// Uniform probing, exactly. Double hashing comes close to it.
pub fn uniform_probing(n: usize, m: usize) -> Expected {
    if n > m {
        return UNKNOWN;
    }
    let miss_with = |keys: usize| (m as f64 + 1.0) / ((m - keys) as f64 + 1.0);
    Expected {
        hit: (n > 0).then(|| (0..n).map(miss_with).sum::<f64>() / n as f64),
        miss: Some(if n == m { m as f64 } else { miss_with(n) }),
    }
}

/// Quadratic probing, by the model of secondary clustering: an estimate for large m.
pub fn quadratic_probing(n: usize, m: usize) -> Expected {
    if n >= m {
        return UNKNOWN;
    }
    let load = n as f64 / m as f64;
    let log = libm::log(1.0 - load);
    Expected {
        hit: (n > 0).then_some(1.0 - log - load / 2.0),
        miss: Some(1.0 / (1.0 - load) - load - log),
    }
}

/// Σⱼ weight(j) · n(n − 1)…(n − j + 1)/mʲ, until the terms no longer count.
fn knuth_q(m: usize, n: usize, weight: impl Fn(f64) -> f64) -> f64 {
    let (mut sum, mut falling) = (0.0, 1.0);
    for j in 0..=n {
        sum += weight(j as f64) * falling;
        falling *= (n - j) as f64 / m as f64;
        if falling < 1e-30 {
            break;
        }
    }
    sum
}

/// Linear probing as m grows at this load below 1: (1 + 1/(1 − α))/2 and (1 + 1/(1 − α)²)/2.
pub fn linear_probing_limit(load: f64) -> Expected {
    let free = 1.0 - load;
    Expected { hit: Some((1.0 + 1.0 / free) / 2.0), miss: Some((1.0 + 1.0 / (free * free)) / 2.0) }
}

/// Uniform probing as m grows at this load below 1: ln(1/(1 − α))/α and 1/(1 − α).
pub fn uniform_probing_limit(load: f64) -> Expected {
    let hit = (load > 0.0).then(|| -libm::log1p(-load) / load);
    Expected { hit, miss: Some(1.0 / (1.0 - load)) }
}

/// The probability that some two of `n` keys collide, exactly: 1 − Π(1 − j/m).
pub fn collision(n: usize, m: usize) -> f64 {
    1.0 - (0..n).map(|j| (1.0 - j as f64 / m as f64).max(0.0)).product::<f64>()
}

/// The probability that a given slot receives `length` keys, exactly: the binomial distribution.
pub fn chain_length(length: usize, n: usize, m: usize) -> f64 {
    if length > n || m == 1 {
        return f64::from(length == n);
    }
    let (others, share) = (n - length, 1.0 / m as f64);
    let ways = log_factorial(n) - log_factorial(length) - log_factorial(others);
    libm::exp(ways + length as f64 * libm::log(share) + others as f64 * libm::log1p(-share))
}

/// The same as m grows at this load above 0: the Poisson distribution.
pub fn chain_length_limit(length: usize, load: f64) -> f64 {
    libm::exp(length as f64 * libm::log(load) - load - log_factorial(length))
}

/// The longest chain, if the slots were independent Poisson variables: Σⱼ (1 − F(j)ᵐ).
pub fn longest_chain(n: usize, m: usize) -> f64 {
    let (mut sum, mut below) = (0.0, 0.0);
    for length in 0..n {
        below += chain_length_limit(length, n as f64 / m as f64);
        let exceeded = 1.0 - libm::pow(below.min(1.0), m as f64);
        sum += exceeded;
        if exceeded < 1e-7 {
            break;
        }
    }
    sum
}

fn log_factorial(n: usize) -> f64 {
    libm::lgamma(n as f64 + 1.0)
}
