//! Keys chosen against a known hash function.

use crate::{HashFunction, function::home};
use alloc::{vec, vec::Vec};
use core::num::NonZeroUsize;

/// Distinct keys that share a slot.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pile<K> {
    /// The slot that they all hash to.
    pub slot: usize,
    /// The keys, in the universe's order. If there are fewer than were asked for, no slot
    /// receives more from the whole universe.
    pub keys: Vec<K>,
}

/// Finds `n` keys of `universe`, which must not repeat a key, that share one of `m` slots.
///
/// It needs no knowledge of how `hash` works. It first tries every m-th key, which defeats
/// division at once. Otherwise it counts keys per slot until a slot has `n`, which by the
/// pigeonhole principle takes at most m(n − 1) + 1 keys. Every key given has been hashed.
pub fn pile_up<K, H: HashFunction<K>>(
    hash: &H,
    m: NonZeroUsize,
    universe: impl Iterator<Item = K> + Clone,
    n: usize,
) -> Result<Pile<K>, H::Error> {
    let m = m.get();
    let mut pile = Pile { slot: 0, keys: Vec::new() };
    for key in universe.clone().step_by(m).take(n) {
        let slot = home(hash, &key, m)?;
        if !pile.keys.is_empty() && slot != pile.slot {
            break;
        }
        pile.slot = slot;
        pile.keys.push(key);
    }
    if pile.keys.len() == n {
        return Ok(pile);
    }

    let mut counts = vec![0_usize; m];
    let mut fullest = 0;
    for key in universe.clone() {
        let slot = home(hash, &key, m)?;
        counts[slot] += 1;
        if counts[slot] > counts[fullest] {
            fullest = slot;
        }
        if counts[slot] == n {
            break;
        }
    }

    // A second pass keeps memory at m + n, where remembering every key would take m·n.
    let mut keys = Vec::new();
    for key in universe {
        if keys.len() == counts[fullest] {
            break;
        }
        if home(hash, &key, m)? == fullest {
            keys.push(key);
        }
    }
    Ok(Pile { slot: fullest, keys })
}
