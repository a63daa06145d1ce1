/// A modulus from 2 to 2¹²⁷ − 1, with exact arithmetic on its residues.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulus(u128);

impl Modulus {
    /// The prime 2⁸⁹ − 1. All integer [`Key`](crate::Key)s, negative ones too, differ modulo it.
    pub const MERSENNE_89: Self = Self((1 << 89) - 1);

    /// The prime 2⁶¹ − 1.
    pub const MERSENNE_61: Self = Self((1 << 61) - 1);

    /// The modulus `p`, if it is in range.
    pub const fn new(p: u128) -> Option<Self> {
        if p >= 2 && p < 1 << 127 { Some(Self(p)) } else { None }
    }

    /// The least prime that is at least `least`.
    pub fn prime_from(least: u64) -> Self {
        let mut candidate = Self(u128::from(least.max(2)));
        while !candidate.is_prime() {
            candidate.0 += 1;
        }
        candidate
    }

    /// The modulus as a number.
    pub const fn get(self) -> u128 {
        self.0
    }

    /// Miller-Rabin with the first 13 primes as bases.
    ///
    /// `false` is always right. `true` is proved below 3.3·10²⁴, and very probable above.
    pub fn is_prime(self) -> bool {
        const BASES: [u128; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
        let p = self.0;
        if let Some(&factor) = BASES.iter().find(|&&base| p.is_multiple_of(base)) {
            return p == factor;
        }
        let twos = (p - 1).trailing_zeros();
        BASES.iter().all(|&base| {
            let start = self.power(base, (p - 1) >> twos);
            let squares = core::iter::successors(Some(start), |&x| Some(self.mul_add(x, x, 0)));
            start == 1 || squares.take(twos as usize).any(|x| x == p - 1)
        })
    }

    /// `value mod p`, never negative.
    pub fn residue(self, value: i128) -> u128 {
        let size = value.unsigned_abs();
        let rest = if size < self.0 { size } else { size % self.0 };
        if value < 0 && rest != 0 { self.0 - rest } else { rest }
    }

    /// `(a·x + b) mod p`, where `a`, `x` and `b` must be below p.
    pub fn mul_add(self, a: u128, x: u128, b: u128) -> u128 {
        if self == Self::MERSENNE_89 {
            return mul_add_mersenne_89(a, x, b);
        }
        if self == Self::MERSENNE_61 {
            let sum = a * x + b;
            let folded = (sum & self.0) + (sum >> 61);
            return if folded >= self.0 { folded - self.0 } else { folded };
        }
        if self.0.is_power_of_two() {
            return a.wrapping_mul(x).wrapping_add(b) & (self.0 - 1);
        }
        if self.0 >> 32 == 0 {
            let low = |value: u128| u64::try_from(value).unwrap_or(0);
            return ((low(a) * low(x) + low(b)) % low(self.0)).into();
        }
        if self.0 <= 1 << 64 {
            return (a * x + b) % self.0;
        }
        let add = |x: u128, y: u128| if x + y >= self.0 { x + y - self.0 } else { x + y };
        let product = (0..u128::BITS - x.leading_zeros())
            .rev()
            .fold(0, |sum, bit| add(add(sum, sum), if x >> bit & 1 == 1 { a } else { 0 }));
        add(product, b)
    }

    fn power(self, base: u128, exponent: u128) -> u128 {
        (0..u128::BITS - exponent.leading_zeros()).rev().fold(1, |result, bit| {
            let square = self.mul_add(result, result, 0);
            if exponent >> bit & 1 == 1 { self.mul_add(square, base, 0) } else { square }
        })
    }
}

/// Splits the factors at bit 45 so that no partial product overflows, then folds by 2⁸⁹ ≡ 1.
fn mul_add_mersenne_89(a: u128, x: u128, b: u128) -> u128 {
    const P: u128 = Modulus::MERSENNE_89.0;
    let low = |value: u128, bits: u32| value & ((1 << bits) - 1);
    let (a1, a0, x1, x0) = (a >> 45, low(a, 45), x >> 45, low(x, 45));
    let middle = a1 * x0 + a0 * x1;
    let sum = 2 * a1 * x1 + (middle >> 44) + (low(middle, 44) << 45) + a0 * x0 + b;
    let folded = (sum & P) + (sum >> 89);
    if folded >= P { folded - P } else { folded }
}
