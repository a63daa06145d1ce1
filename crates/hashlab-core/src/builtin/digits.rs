//! Functions of a key's digits.

use crate::function::reduce;

fn length(number: u128) -> u32 {
    number.checked_ilog10().unwrap_or(0) + 1
}

/// `k mod m`, never negative.
pub fn residue(k: i128, m: usize) -> u128 {
    let rest = reduce(k.unsigned_abs(), m);
    (if k < 0 && rest != 0 { m - rest } else { rest }) as u128
}

pub fn first(size: u128) -> u128 {
    size / 10_u128.pow(length(size) - 1)
}

pub fn mid_square(size: u128, r: u32, note: &mut impl FnMut(u128)) -> u128 {
    let square = size.wrapping_mul(size);
    let dropped = length(square).saturating_sub(r).div_ceil(2);
    note(square);
    note(dropped.into());
    square / 10_u128.pow(dropped) % 10_u128.pow(r)
}

pub fn fold(mut size: u128, r: u32, note: &mut impl FnMut(u128)) -> u128 {
    let (mut left, mut sum) = (length(size), 0);
    while left > 0 {
        let taken = (left - 1) % r + 1;
        let group = size % 10_u128.pow(taken);
        note(group);
        (size, left, sum) = (size / 10_u128.pow(taken), left - taken, sum + group);
    }
    sum
}

pub fn dot_product(weights: &[u128], mut k: i128, m: usize, note: &mut impl FnMut(u128)) -> u128 {
    weights.iter().fold(0, |sum: u128, weight| {
        let digit = residue(k, m);
        note(digit);
        k = k.div_euclid(m as i128);
        // The sum is left unreduced, for showing, unless it would overflow.
        let term = weight * digit;
        sum.checked_add(term).unwrap_or_else(|| sum % m as u128 + term)
    })
}
