//! Hash tables, universal families and perfect hashing that report every step.
//!
//! Each algorithm is written once and tells an [`Observer`] what it does. Pass [`Silent`] to use a
//! table as an ordinary map.
//!
//! ```
//! use core::num::NonZeroUsize;
//! use hashlab_core::{CarterWegman, ChainOrder, Chained, Modulus, Seed, Silent};
//!
//! let hash = CarterWegman::draw(Modulus::MERSENNE_89, &mut Seed::new(7).rng());
//! let slots = NonZeroUsize::new(11).unwrap();
//! let mut table = Chained::new(slots, hash, ChainOrder::Head);
//!
//! let Ok(_) = table.insert("Ada", 1815, &mut Silent);
//! assert_eq!(table.search(&"Ada", &mut Silent), Ok(Some(&1815)));
//! ```
//!
//! Operations return a `Result` because a hash function may be undefined on a key, as a typed
//! formula can be. The functions of this crate never are: their error type is `Infallible`.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;

pub mod adversary;
mod carter_wegman;
mod chained;
mod cost;
mod function;
mod key;
mod modulus;
mod observer;
mod open;
pub mod perfect;
pub mod probe;
mod random;
pub mod theory;

pub use carter_wegman::{CarterWegman, CarterWegmanFamily};
pub use chained::{ChainOrder, Chained};
pub use cost::Cost;
pub use function::{Family, HashFunction};
pub use key::{AsKey, Key, KeyRef};
pub use modulus::Modulus;
pub use observer::{Event, Observer, Seen, Silent};
pub use open::{Deletion, NeedsLinearProbing, Open, Slot};
pub use random::{Rng, Seed};

/// What an insert did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Insertion<V> {
    /// The key was new.
    Inserted,
    /// The key was there; this is the value it had.
    Updated(V),
    /// No slot was found, and the table is as it was.
    Failed,
}
