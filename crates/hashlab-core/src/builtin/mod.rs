//! The hash functions and families of the textbooks.
//!
//! ```
//! use hashlab_core::{Builtin, Modulus, builtin::Choice};
//!
//! let family = Builtin::CarterWegman { p: Modulus::new(17).unwrap() };
//! let hash = family.member(6, &mut |choice: Choice| if choice.name == "a" { 3 } else { 4 });
//! assert_eq!(hash.hash(&8_u32, 6), 5); // ((3·8 + 4) mod 17) mod 6
//! ```

mod bytes;
mod choice;
mod digits;
mod member;
mod words;

pub use choice::{Choice, Chooser};
pub use member::Member;
pub(crate) use words::GOLDEN;

use crate::{Family, Modulus, Rng, verify::Odometer};
use core::convert::Infallible;
use words::{bits_for, ones};

/// The width in which all integer [`Key`](crate::Key)s differ, negative ones included.
pub const KEY_BITS: u32 = 65;

/// A fixed function, or a family from which one is drawn.
///
/// A width `w` runs from 1 to [`KEY_BITS`], and a negative key is read in two's complement.
/// Functions of decimal digits ignore the sign. Settings out of range are brought into it.
/// ℓ is the least number with 2^ℓ ≥ m. Every result is finally reduced mod m.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's definition names its fields")]
pub enum Builtin {
    /// k mod m.
    Division,
    /// The last decimal digit.
    LastDigit,
    /// The first decimal digit.
    FirstDigit,
    /// The middle `r` digits of k². If they cannot be central, one more is dropped on the right.
    MidSquare { r: u32 },
    /// The sum of the groups of `r` digits, cut from the left.
    Folding { r: u32 },
    /// ⌊m(kA mod 1)⌋ with A = (√5 − 1)/2.
    Multiplication,
    /// The top ℓ bits of k·s mod 2^w.
    MultiplicationInWords { w: u32, s: u128 },
    /// Every function: each key's slot is independent. One drawn seed stands for the whole table.
    AllFunctions,
    /// The m constant functions: uniform, and yet every pair collides.
    Constant,
    /// Two functions: the first digit if b = 0, and else the last.
    FirstOrLastDigit,
    /// a·k mod m, with a from 1 to m − 1. Keys that differ by m always collide.
    Scaled,
    /// (a·k mod p) mod m: two keys collide under at most 2/m of the draws.
    PrimeMultiplicative { p: Modulus },
    /// ((a·k + b) mod p) mod m: universal.
    CarterWegman { p: Modulus },
    /// The top ℓ bits of a·k mod 2^w, with a odd: at most 2/m.
    MultiplyShift { w: u32 },
    /// The top ℓ bits of (a·k + b) mod 2^(w + ℓ − 1): 2-independent.
    MultiplyAddShift { w: u32 },
    /// Σ aᵢkᵢ over the lowest `r` digits of k in base m: exactly 1/m for prime m.
    DotProduct { r: u32 },
    /// An ℓ × w matrix over GF(2) times the bits of k: exactly 1/m. Row aᵢ gives bit i.
    BinaryMatrix { w: u32 },
    /// Σ aᵢkⁱ mod p, with `d` coefficients: d-independent when m = p.
    Polynomial { p: Modulus, d: u32 },
    /// The xor of one table entry for each character of `c` ≤ 8 bits: 3-independent.
    Tabulation { w: u32, c: u32 },
    /// The bytes as coefficients, first byte highest, at the point a mod p.
    ///
    /// A zero byte counts as 256, and an integer is 257 followed by its decimal digits, so that
    /// distinct keys are distinct polynomials.
    StringPolynomial { p: Modulus },
    /// SHA-256(a ‖ k) as a big-endian number, where a is 16 big-endian bytes.
    ///
    /// Text is its UTF-8 bytes. An integer is the byte FF, which UTF-8 never has, and 16 big-endian bytes.
    Sha256,
    /// wee, from the 4th edition of CLRS: `r` rounds on each word of `w` ≤ 64 bits, w even.
    ///
    /// Text of L bytes has t = 8L bits, first byte lowest. An integer has `t` bits, or if that is
    /// too few, the fewest whole words that hold it; a negative one counts as [`KEY_BITS`] long.
    Wee { w: u32, r: u32, t: u32 },
}

impl Builtin {
    /// Carter-Wegman with a prime under which all integer keys differ.
    pub const UNIVERSAL: Self = Self::CarterWegman { p: Modulus::MERSENNE_89 };

    /// The member for `m` slots whose parameters `chooser` picks.
    ///
    /// It is asked for the point for text, if the family needs one, and then for each parameter.
    pub fn member(self, m: usize, chooser: &mut impl Chooser) -> Member {
        let family = self.in_range();
        let point = family.draws_point().then(|| {
            let choice = Choice::new("x", 0, bytes::TEXT_PRIME.get() - 1);
            chooser.choose(Choice { is_for_text: true, ..choice })
        });
        let mut parameters = alloc::vec::Vec::new();
        family.choices(m.max(1), &mut |choice| {
            let value = chooser.choose(choice);
            parameters.push(if value > choice.last { value % (choice.last + 1) } else { value });
        });
        Member::new(family, m, parameters.into(), point)
    }

    /// Every member for `m` slots, as functions on integer keys.
    pub fn members(self, m: usize) -> impl Iterator<Item = Member> {
        let (mut odometer, mut has_more) = (Odometer::default(), true);
        core::iter::from_fn(move || {
            let member = has_more.then(|| self.member(m, &mut odometer))?;
            has_more = odometer.advance();
            Some(member)
        })
    }

    /// The `p` of a family that works mod p.
    pub fn modulus(self) -> Option<Modulus> {
        match self {
            Self::PrimeMultiplicative { p }
            | Self::CarterWegman { p }
            | Self::Polynomial { p, .. }
            | Self::StringPolynomial { p } => Some(p),
            _ => None,
        }
    }

    /// Whether text goes in byte by byte, and is not made a number first.
    pub fn reads_bytes(self) -> bool {
        matches!(
            self,
            Self::AllFunctions | Self::StringPolynomial { .. } | Self::Sha256 | Self::Wee { .. }
        )
    }

    fn draws_point(self) -> bool {
        !self.is_fixed() && !self.reads_bytes()
    }

    fn in_range(mut self) -> Self {
        match &mut self {
            Self::MidSquare { r } | Self::Folding { r } => *r = (*r).clamp(1, 38),
            Self::MultiplicationInWords { w, .. }
            | Self::MultiplyShift { w }
            | Self::MultiplyAddShift { w }
            | Self::BinaryMatrix { w } => {
                *w = (*w).clamp(1, KEY_BITS);
            }
            Self::Tabulation { w, c } => (*w, *c) = ((*w).clamp(1, KEY_BITS), (*c).clamp(1, 8)),
            Self::Wee { w, .. } => *w = (*w).clamp(2, 64) & !1,
            _ => {}
        }
        self
    }

    fn choices(self, m: usize, each: &mut dyn FnMut(Choice)) {
        let top = m as u128 - 1;
        let many = |each: &mut dyn FnMut(Choice), name, count: u32, last| {
            (0..count as usize)
                .for_each(|i| each(Choice { index: Some(i), ..Choice::new(name, 0, last) }));
        };
        match self {
            Self::AllFunctions => each(Choice::new("s", 0, ones(64))),
            Self::Constant => each(Choice::new("b", 0, top)),
            Self::FirstOrLastDigit => each(Choice::new("b", 0, 1)),
            Self::Scaled => each(Choice::new("a", 1, top.max(1))),
            Self::PrimeMultiplicative { p } => each(Choice::new("a", 1, p.get() - 1)),
            Self::CarterWegman { p } => {
                each(Choice::new("a", 1, p.get() - 1));
                each(Choice::new("b", 0, p.get() - 1));
            }
            Self::MultiplyShift { w } => each(Choice::odd("a", ones(w))),
            Self::MultiplyAddShift { w } => {
                ["a", "b"]
                    .into_iter()
                    .for_each(|name| each(Choice::new(name, 0, ones(words::wide(w, m)))));
            }
            Self::DotProduct { r } => many(each, "a", r, top),
            Self::BinaryMatrix { w } => many(each, "a", bits_for(m), ones(w)),
            Self::Polynomial { p, d } => many(each, "a", d, p.get() - 1),
            // Whole words keep the bias of the final mod m below m/2⁶⁴.
            Self::Tabulation { w, c } => many(
                each,
                "T",
                w.div_ceil(c) << c,
                if m.is_power_of_two() { top } else { ones(64) },
            ),
            Self::StringPolynomial { p } => each(Choice::new("a", 0, p.get() - 1)),
            Self::Sha256 => each(Choice::new("a", 0, u128::MAX)),
            Self::Wee { w, .. } => {
                each(Choice::odd("a", ones(w)));
                each(Choice::new("b", 0, ones(w)));
            }
            _ => {}
        }
    }
}

impl Family for Builtin {
    type Function = Member;
    type Error = Infallible;

    fn draw(&self, m: usize, rng: &mut Rng) -> Result<Member, Infallible> {
        Ok(self.member(m, rng))
    }

    fn is_fixed(&self) -> bool {
        use Builtin::*;
        matches!(
            self,
            Division
                | LastDigit
                | FirstDigit
                | MidSquare { .. }
                | Folding { .. }
                | Multiplication
                | MultiplicationInWords { .. }
        )
    }
}
