use crate::{Builtin, Member, Modulus, Rng};
use alloc::sync::Arc;
use core::hash::{BuildHasher, Hasher};

const PRIME: Modulus = Modulus::MERSENNE_61;
/// The largest power of two that every `usize` of 32 bits holds.
const SLOTS: usize = 1 << 31;
/// Odd, so it keeps which values agree in their low bits, while it fills the high bits too.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// A drawn member of a family, as the hasher of a `HashMap` or a `HashSet`.
///
/// The L bytes that a key writes become a number by a polynomial at a drawn point mod 2⁶¹ − 1,
/// which adds at most (L + 1)/(2⁶¹ − 1) to the probability of a collision. The member sends that
/// to one of 2³¹ values. [`Rng`] is not cryptographic: against a real attacker, keep the seed secret.
///
/// ```
/// use hashlab_core::{BuildMember, Builtin, Seed};
/// use std::collections::HashMap;
///
/// let hasher = BuildMember::draw(Builtin::UNIVERSAL, &mut Seed::new(7).rng());
/// let mut born = HashMap::with_hasher(hasher);
/// born.insert(("Ada", "Lovelace"), 1815);
/// assert_eq!(born[&("Ada", "Lovelace")], 1815);
/// ```
#[derive(Clone, Debug)]
pub struct BuildMember {
    member: Arc<Member>,
    point: u128,
}

/// The state of [`BuildMember`] while it reads one key.
#[derive(Clone, Debug)]
pub struct MemberHasher {
    drawn: BuildMember,
    sum: u128,
}

impl BuildMember {
    /// Draws the point, and then a member of `family`.
    pub fn draw(family: Builtin, rng: &mut Rng) -> Self {
        Self { point: rng.up_to(PRIME.get() - 1), member: Arc::new(family.member(SLOTS, rng)) }
    }
}

impl BuildHasher for BuildMember {
    type Hasher = MemberHasher;

    fn build_hasher(&self) -> MemberHasher {
        // The leading 1 tells lengths apart.
        MemberHasher { drawn: self.clone(), sum: 1 }
    }
}

impl Hasher for MemberHasher {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.sum = PRIME.mul_add(self.sum, self.drawn.point, byte.into());
        }
    }

    fn finish(&self) -> u64 {
        let number = u64::try_from(self.sum).unwrap_or(0);
        (self.drawn.member.hash(&number, SLOTS) as u64).wrapping_mul(SPREAD)
    }
}
