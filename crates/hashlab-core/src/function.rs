use crate::Rng;
use core::convert::Infallible;

/// Sends keys to slots. A closure `|key, m| slot` is one.
pub trait HashFunction<K> {
    /// Why a key could not be hashed.
    type Error;

    /// The slot of `key` among `m ≥ 1` slots. Tables reduce a larger result mod `m`.
    ///
    /// The same key and `m` must always give the same slot.
    fn slot(&self, key: &K, m: usize) -> Result<usize, Self::Error>;
}

impl<K, F: Fn(&K, usize) -> usize> HashFunction<K> for F {
    type Error = Infallible;

    fn slot(&self, key: &K, m: usize) -> Result<usize, Infallible> {
        Ok(self(key, m))
    }
}

/// A set of hash functions from which one is chosen at random.
pub trait Family {
    /// The type of its members.
    type Function;
    /// Why no member could be drawn.
    type Error;

    /// A member for a table of `m ≥ 1` slots.
    fn draw(&self, m: usize, rng: &mut Rng) -> Result<Self::Function, Self::Error>;

    /// Whether it has one member only, so that drawing again cannot help.
    fn is_fixed(&self) -> bool {
        false
    }
}

/// The slot that `hash` gives `key`, certain to be below `m`.
pub(crate) fn home<K, H: HashFunction<K>>(hash: &H, key: &K, m: usize) -> Result<usize, H::Error> {
    hash.slot(key, m).map(|slot| if slot < m { slot } else { slot % m })
}

/// `value mod m`.
#[expect(clippy::cast_possible_truncation, reason = "the remainder is below m")]
pub(crate) fn reduce(value: u128, m: usize) -> usize {
    // A 128-bit division is a library call on wasm32.
    match u64::try_from(value) {
        Ok(narrow) => (narrow % m as u64) as usize,
        Err(_) => (value % m as u128) as usize,
    }
}
