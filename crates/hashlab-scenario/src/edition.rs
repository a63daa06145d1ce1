//! The `lean` feature builds an engine for the first picture: small chained or open tables under a
//! formula, on whole numbers of up to 127 bits.
//!
//! It traps where it would need more, and the page then repeats the call on the full engine. As
//! nothing can follow a trap, the linker drops the code behind it.

/// The lean engine is compiled for size, so more slots or operations are worth the full one's load.
const LEAN_SIZE: usize = 20_000;

/// What follows is left out of the lean engine.
#[inline(always)]
pub fn full() {
    if cfg!(feature = "lean") {
        std::process::abort();
    }
}

pub fn full_above(size: usize) {
    if size > LEAN_SIZE {
        full();
    }
}
