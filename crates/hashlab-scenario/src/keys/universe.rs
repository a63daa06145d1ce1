use super::literal;
use crate::problem::{Result, Source};
use hashlab_core::{Key, Modulus};

/// The integer keys that are possible, both ends included.
#[derive(Clone, Copy, Debug)]
pub struct Universe {
    pub first: i128,
    pub last: i128,
}

impl Universe {
    pub const NATURALS: Self = Self { first: 0, last: u64::MAX as i128 };

    pub fn read(source: Source<'_>) -> Result<Self> {
        let (from, to) = source
            .text
            .split_once("..")
            .ok_or_else(|| source.whole_fault("expected a range, such as 0..999"))?;
        let (first, last) =
            (literal::key_number(source, from.trim())?, literal::key_number(source, to.trim())?);
        if first > last {
            return Err(source.whole_fault("this range is empty; put the smaller end first"));
        }
        Ok(Self { first, last })
    }

    /// Where `random N` draws when no universe is given: the first power of ten with a hundred
    /// times the room, so that keys are short to read and yet far from dense.
    pub fn roomy_for(count: usize) -> Self {
        let mut size = 100;
        while size < 100 * count as i128 {
            size *= 10;
        }
        Self { first: 0, last: size - 1 }
    }

    pub fn size(self) -> u128 {
        self.last.abs_diff(self.first) + 1
    }

    /// The size of the least range that holds it and 0.
    pub fn span(self) -> u128 {
        self.last.max(0).abs_diff(self.first.min(0)) + 1
    }

    pub fn nth(self, index: u128) -> Key {
        Key::integer(self.first + index.cast_signed()).unwrap_or(Key::from(u64::MAX))
    }

    pub fn keys(self) -> impl Iterator<Item = Key> + Clone {
        Keys { universe: self, next: 0 }
    }

    /// A prime under which its keys stay distinct: the least one while that is short to read.
    pub fn prime(self) -> Modulus {
        match u32::try_from(self.span()) {
            Ok(least) => Modulus::prime_from(least.into()),
            Err(_) => Modulus::MERSENNE_89,
        }
    }
}

/// Unlike a mapped range, it skips ahead in constant time.
#[derive(Clone)]
struct Keys {
    universe: Universe,
    next: u128,
}

impl Iterator for Keys {
    type Item = Key;

    fn next(&mut self) -> Option<Key> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Key> {
        let index = self.next + skipped as u128;
        self.next = index + 1;
        (index < self.universe.size()).then(|| self.universe.nth(index))
    }
}
