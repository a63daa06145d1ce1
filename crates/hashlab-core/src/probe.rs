//! The orders in which open addressing tries slots.

use crate::{AsKey, HashFunction, Rng, Seed, function::reduce};
use alloc::{collections::BTreeMap, vec::Vec};

/// Gives each key the order in which it tries slots. `E` is the error of the table's hash function.
pub trait Probing<K, E> {
    /// What must be remembered about one key while it probes.
    type Sequence;

    /// Starts the sequence of `key`, which hashes to `home`.
    fn start(&self, key: &K, home: usize, m: usize) -> Result<Self::Sequence, E>;

    /// The sequence shared by all keys that hash to `home`, if they do share one.
    fn shared(&self, home: usize, m: usize) -> Option<Self::Sequence>;

    /// The slot, below `m`, of probe `i`. It is asked for `i` = 0, 1, … in turn.
    fn slot(&self, sequence: &mut Self::Sequence, i: usize, m: usize) -> Result<usize, E>;

    /// The number of probes after which it gives up, from 1 to `m`.
    fn length(&self, m: usize) -> usize {
        m
    }

    /// Whether probe `i` is always slot `(home + i) mod m`.
    fn is_linear(&self) -> bool {
        false
    }
}

/// The same as [`Offset::Linear`], but known to the compiler, which makes it faster.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Linear;

impl<K, E> Probing<K, E> for Linear {
    type Sequence = usize;

    #[inline(always)]
    fn start(&self, _key: &K, home: usize, _m: usize) -> Result<usize, E> {
        Ok(home)
    }

    fn shared(&self, home: usize, _m: usize) -> Option<usize> {
        Some(home)
    }

    #[inline(always)]
    fn slot(&self, home: &mut usize, i: usize, m: usize) -> Result<usize, E> {
        let slot = *home + i;
        Ok(if slot < m { slot } else { slot - m })
    }

    fn is_linear(&self) -> bool {
        true
    }
}

/// Sequences that add to the home slot an offset that depends on `i` alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Offset {
    /// 0, 1, 2, 3, …
    Linear,
    /// 0, 1, 4, 9, …
    Quadratic,
    /// 0, 1, 3, 6, …, which reaches every slot when m is a power of two.
    Triangular,
    /// 0, +1, −1, +4, −4, …, which reaches every slot when m is a prime of the form 4j + 3.
    Alternating,
}

impl<K, E> Probing<K, E> for Offset {
    type Sequence = usize;

    fn start(&self, _key: &K, home: usize, _m: usize) -> Result<usize, E> {
        Ok(home)
    }

    fn shared(&self, home: usize, _m: usize) -> Option<usize> {
        Some(home)
    }

    fn slot(&self, home: &mut usize, i: usize, m: usize) -> Result<usize, E> {
        let wide = i as u128;
        let offset = match self {
            Self::Linear => i,
            Self::Quadratic => reduce(wide * wide, m),
            Self::Triangular => reduce(wide * (wide + 1) / 2, m),
            Self::Alternating if i % 2 == 1 => reduce(wide.div_ceil(2).pow(2), m),
            Self::Alternating => m - reduce((wide / 2).pow(2), m),
        };
        let slot = *home + offset;
        Ok(if slot < m { slot } else { slot % m })
    }

    fn is_linear(&self) -> bool {
        *self == Self::Linear
    }
}

/// Double hashing: probe `i` is slot `(home + i·h₂(key)) mod m`, for this function h₂.
#[derive(Clone, Copy, Debug)]
pub struct Double<H>(pub H);

/// A home slot and the step from it.
#[derive(Clone, Copy, Debug)]
pub struct Stride {
    home: usize,
    step: usize,
}

impl<K, H: HashFunction<K>> Probing<K, H::Error> for Double<H> {
    type Sequence = Stride;

    fn start(&self, key: &K, home: usize, m: usize) -> Result<Stride, H::Error> {
        Ok(Stride { home, step: self.0.slot(key, m)? })
    }

    fn shared(&self, _home: usize, _m: usize) -> Option<Stride> {
        None
    }

    fn slot(&self, stride: &mut Stride, i: usize, m: usize) -> Result<usize, H::Error> {
        Ok(reduce(stride.home as u128 + i as u128 * stride.step as u128, m))
    }
}

/// The home slot, and then the home plus each of these offsets in turn.
#[derive(Clone, Debug)]
pub struct Listed(pub Vec<i64>);

impl<K, E> Probing<K, E> for Listed {
    type Sequence = usize;

    fn start(&self, _key: &K, home: usize, _m: usize) -> Result<usize, E> {
        Ok(home)
    }

    fn shared(&self, home: usize, _m: usize) -> Option<usize> {
        Some(home)
    }

    fn slot(&self, home: &mut usize, i: usize, m: usize) -> Result<usize, E> {
        let offset = i.checked_sub(1).map_or(0, |index| self.0[index]);
        let size = reduce(offset.unsigned_abs().into(), m);
        Ok((*home + if offset < 0 { m - size } else { size }) % m)
    }

    fn length(&self, m: usize) -> usize {
        m.min(self.0.len() + 1)
    }
}

/// The ideal: after its home, each key tries the other slots in a random order of its own.
#[derive(Clone, Copy, Debug)]
pub struct Uniform(pub Seed);

/// A Fisher-Yates shuffle of the offsets from a home, which stores only what it has moved.
#[derive(Clone, Debug)]
pub struct Shuffle {
    home: usize,
    rng: Rng,
    moved: BTreeMap<usize, usize>,
}

impl<K: AsKey, E> Probing<K, E> for Uniform {
    type Sequence = Shuffle;

    fn start(&self, key: &K, home: usize, _m: usize) -> Result<Shuffle, E> {
        Ok(Shuffle { home, rng: self.0.of_key(key.as_key()).rng(), moved: BTreeMap::new() })
    }

    fn shared(&self, _home: usize, _m: usize) -> Option<Shuffle> {
        None
    }

    fn slot(&self, shuffle: &mut Shuffle, i: usize, m: usize) -> Result<usize, E> {
        if i == 0 {
            return Ok(shuffle.home);
        }
        let chosen = i + shuffle.rng.below(m - i);
        let spare = shuffle.moved.get(&i).copied().unwrap_or(i);
        Ok((shuffle.home + shuffle.moved.insert(chosen, spare).unwrap_or(chosen)) % m)
    }
}
