use crate::{AsKey, Family, HashFunction, KeyRef, Modulus, Rng, function::reduce};
use core::convert::Infallible;

const TEXT_PRIME: u128 = (1 << 61) - 1;

/// The function `((a·k + b) mod p) mod m`.
///
/// For prime `p`, two integers that differ mod `p` collide under at most 1/m of the draws.
///
/// Text of L bytes first becomes `k = (x^(L+1) + b₁x^L + … + b_L·x) mod (2⁶¹ − 1)` at a drawn point
/// `x`. The leading term tells lengths apart and keeps text from always equalling some integer;
/// the step adds at most (L + 1)/(2⁶¹ − 1) to the probability of a collision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CarterWegman {
    p: Modulus,
    a: u128,
    b: u128,
    point: u128,
}

impl CarterWegman {
    /// Draws `a` from 1..p−1, `b` from 0..p−1 and the point for text, in that order.
    pub fn draw(p: Modulus, rng: &mut Rng) -> Self {
        let a = 1 + rng.up_to(p.get() - 2);
        let b = rng.up_to(p.get() - 1);
        Self { p, a, b, point: rng.up_to(TEXT_PRIME - 1) }
    }

    /// The same function with `a mod p` as its multiplier.
    #[must_use]
    pub fn with_a(self, a: u128) -> Self {
        Self { a: a % self.p.get(), ..self }
    }

    /// The same function with `b mod p` as its offset.
    #[must_use]
    pub fn with_b(self, b: u128) -> Self {
        Self { b: b % self.p.get(), ..self }
    }

    /// The modulus.
    pub fn p(&self) -> Modulus {
        self.p
    }

    /// The multiplier.
    pub fn a(&self) -> u128 {
        self.a
    }

    /// The offset.
    pub fn b(&self) -> u128 {
        self.b
    }

    /// The point `x` at which text is evaluated.
    pub fn point(&self) -> u128 {
        self.point
    }

    /// The `k` that goes into the formula for `key`.
    pub fn number(&self, key: &impl AsKey) -> i128 {
        match key.as_key() {
            KeyRef::Integer(value) => value,
            KeyRef::Text(text) => {
                let horner =
                    |sum: u128, byte: u8| (sum * self.point + u128::from(byte)) % TEXT_PRIME;
                text.bytes().chain([0]).fold(1, horner).cast_signed()
            }
        }
    }
}

impl<K: AsKey> HashFunction<K> for CarterWegman {
    type Error = Infallible;

    fn slot(&self, key: &K, m: usize) -> Result<usize, Infallible> {
        let k = self.p.residue(self.number(key));
        Ok(reduce(self.p.mul_add(self.a, k, self.b), m))
    }
}

/// All [`CarterWegman`] functions with one modulus. The default is [`Modulus::MERSENNE_89`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CarterWegmanFamily(pub Modulus);

impl Default for CarterWegmanFamily {
    fn default() -> Self {
        Self(Modulus::MERSENNE_89)
    }
}

impl Family for CarterWegmanFamily {
    type Function = CarterWegman;
    type Error = Infallible;

    fn draw(&self, _m: usize, rng: &mut Rng) -> Result<CarterWegman, Infallible> {
        Ok(CarterWegman::draw(self.0, rng))
    }
}
