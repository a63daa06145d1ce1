//! Hash tables, universal families and perfect hashing that report every step.
//!
//! Each algorithm is written once and tells an [`Observer`] what it does. Pass [`Silent`] to use a
//! table as an ordinary map.
//!
//! ```
//! use core::num::NonZeroUsize;
//! use hashlab_core::{Builtin, ChainOrder, Chained, Map, Seed, Silent};
//!
//! let hash = Builtin::UNIVERSAL.member(11, &mut Seed::new(7).rng());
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
pub mod builtin;
mod chained;
mod cost;
mod cuckoo;
mod direct;
mod function;
pub mod growth;
mod hasher;
mod key;
mod list;
mod map;
mod modulus;
mod observer;
mod open;
pub mod perfect;
pub mod probe;
mod random;
mod robin_hood;
pub mod theory;
pub mod verify;
mod word;
mod word_table;

pub use builtin::{Builtin, Member};
pub use chained::{ChainOrder, Chained};
pub use cost::Cost;
pub use cuckoo::Cuckoo;
pub use direct::Direct;
pub use function::{Family, HashFunction};
pub use hasher::{BuildMember, MemberHasher};
pub use key::{AsKey, Key, KeyRef};
pub use list::List;
pub use map::{Insertion, Map, Occupancy};
pub use modulus::Modulus;
pub use observer::{Event, Observer, Seen, Silent};
pub use open::{Deletion, NeedsLinearProbing, Open, Slot};
pub use random::{Rng, Seed};
pub use robin_hood::RobinHood;
pub use word::WordHash;
pub use word_table::WordTable;
