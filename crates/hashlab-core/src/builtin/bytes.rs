//! Functions of input of any length.

use super::{KEY_BITS, words::ones};
use crate::{KeyRef, Modulus, Seed};
use alloc::string::ToString;
use sha2::{Digest, Sha256};

pub const TEXT_PRIME: Modulus = Modulus::MERSENNE_61;

pub fn number(text: &str, point: Option<u128>) -> i128 {
    let x = point.map_or(256, |x| x % TEXT_PRIME.get());
    let horner = |sum: u128, byte: u8| TEXT_PRIME.mul_add(sum, x, byte.into());
    let bytes = text.bytes().chain(point.map(|_| 0));
    bytes.fold(point.is_some().into(), horner).cast_signed()
}

#[expect(clippy::cast_possible_truncation, reason = "the seed has 64 bits")]
pub fn ideal(seed: u128, key: KeyRef<'_>, m: usize) -> u128 {
    Seed::new(seed as u64).of_key(key).rng().up_to(m as u128 - 1)
}

pub fn polynomial(p: Modulus, point: u128, key: KeyRef<'_>, note: &mut impl FnMut(u128)) -> u128 {
    let digits;
    let (lead, text) = match key {
        KeyRef::Text(text) => (None, text),
        KeyRef::Integer(value) => {
            digits = value.to_string();
            (Some(257), digits.as_str())
        }
    };
    let bytes = text.bytes().map(|byte| if byte == 0 { 256 } else { u16::from(byte) });
    lead.into_iter().chain(bytes).fold(0, |sum, coefficient| {
        note(coefficient.into());
        p.mul_add(sum, point, p.residue(coefficient.into()))
    })
}

pub fn sha256(salt: u128, key: KeyRef<'_>, m: usize, note: &mut impl FnMut(u128)) -> u128 {
    let salted = Sha256::new().chain_update(salt.to_be_bytes());
    let digest = match key {
        KeyRef::Text(text) => salted.chain_update(text),
        KeyRef::Integer(value) => salted.chain_update([0xff]).chain_update(value.to_be_bytes()),
    }
    .finalize();
    let big_endian = |bytes: &[u8]| bytes.iter().fold(0, |sum, &byte| sum << 8 | u128::from(byte));
    digest.chunks(16).map(big_endian).for_each(note);
    digest.chunks(8).fold(0, |rest, word| (rest << 64 | big_endian(word)) % m as u128)
}

pub fn wee(
    [a, b]: [u128; 2],
    [w, rounds, least]: [u32; 3],
    key: KeyRef<'_>,
    note: &mut impl FnMut(u128),
) -> u128 {
    let t = match key {
        KeyRef::Text(text) => 8 * text.len(),
        KeyRef::Integer(value) => {
            let needed = if value < 0 { KEY_BITS } else { (128 - value.leading_zeros()).max(1) };
            (if needed <= least { least } else { needed.next_multiple_of(w) }) as usize
        }
    };
    let bit = |at: usize| match key {
        _ if at >= t => 0,
        KeyRef::Text(text) => u128::from(text.as_bytes()[at / 8] >> (at % 8) & 1),
        KeyRef::Integer(value) => (value >> at.min(127) & 1).cast_unsigned(),
    };
    note(t as u128);
    let multiplier = (a + 2 * t as u128) & ones(w);
    (0..t).step_by(w as usize).fold(b, |state, start| {
        let word = (0..w as usize).fold(0, |word, at| word | bit(start + at) << at);
        note(word);
        (0..rounds).fold((word + state) & ones(w), |x, _| {
            let square = (((2 * x + multiplier) & ones(w)) * x) & ones(w);
            let swapped = (square >> (w / 2) | square << (w / 2)) & ones(w);
            note(swapped);
            swapped
        })
    })
}
