//! Functions of a key's bits.

/// The first 192 binary places of (√5 − 1)/2.
pub const GOLDEN: (u128, u128) = (0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c834, 0x1082_276b_f3a2_7251);

/// 2^bits − 1, for up to 128 bits.
pub fn ones(bits: u32) -> u128 {
    u128::MAX.checked_shr(128 - bits).unwrap_or(0)
}

/// The least ℓ with 2^ℓ ≥ m.
pub fn bits_for(m: usize) -> u32 {
    usize::BITS - m.saturating_sub(1).leading_zeros()
}

/// The width in which multiply-add-shift works.
pub fn wide(w: u32, m: usize) -> u32 {
    w + bits_for(m).max(1) - 1
}

/// ⌊m · fraction/2¹²⁸⌋.
fn scale(fraction: u128, m: usize) -> u128 {
    ((fraction >> 64) * m as u128 + (((fraction & ones(64)) * m as u128) >> 64)) >> 64
}

/// Exact for m below 2³⁰: kA mod 1 is off by under 2⁻¹²⁷, and as the golden ratio is badly
/// approximable, m(kA mod 1) is further than 1/(3km) from a whole number.
pub fn golden(k: i128, m: usize) -> u128 {
    let size = k.unsigned_abs();
    let fraction = size.wrapping_mul(GOLDEN.0).wrapping_add(size.wrapping_mul(GOLDEN.1) >> 64);
    scale(if k < 0 { fraction.wrapping_neg() } else { fraction }, m)
}

/// ⌊m·x/2^width⌋ for x = (a·k + b) mod 2^width: its top ℓ bits if m = 2^ℓ, and still even if not.
pub fn top(
    a: u128,
    k: i128,
    b: u128,
    [w, width]: [u32; 2],
    m: usize,
    note: &mut impl FnMut(u128),
) -> u128 {
    let product = a.wrapping_mul(k.cast_unsigned() & ones(w)).wrapping_add(b) & ones(width);
    note(product);
    scale(product << (128 - width), m)
}

pub fn matrix(rows: &[u128], k: i128) -> u128 {
    rows.iter()
        .rev()
        .fold(0, |bits, row| bits << 1 | u128::from((row & k.cast_unsigned()).count_ones() & 1))
}

#[expect(clippy::cast_possible_truncation, reason = "only the lowest character is wanted")]
pub fn tabulate(tables: &[u128], k: i128, w: u32, c: u32, note: &mut impl FnMut(u128)) -> u128 {
    let bits = k.cast_unsigned() & ones(w);
    // Shifting halves costs much less than shifting 128 bits on wasm32.
    let (mut low, mut high, mut sum) = (bits as u64, (bits >> 64) as u64, 0);
    for table in tables.chunks_exact(1 << c) {
        let character = low as usize & ((1 << c) - 1);
        note(character as u128);
        note(table[character]);
        sum ^= table[character];
        (low, high) = (low >> c | high << (64 - c), 0);
    }
    sum
}
