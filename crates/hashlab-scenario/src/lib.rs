//! Reads a hashlab scenario and runs it into a [`Report`], or into a [`Session`] of frames to draw.
//!
//! This crate serves `hashlab-wasm`. Its Rust API is not public; the scenario format and the
//! report are, and `docs/scenario.md` describes them.

#[macro_use]
mod macros;

mod adversary;
mod chart;
mod edition;
mod experiment;
mod family;
mod formula;
mod function;
mod keys;
mod limits;
mod perfect;
mod picture;
mod practice;
mod problem;
mod report;
mod scenario;
mod session;
mod slot_map;
mod source;
mod table;
mod tally;
mod timeline;

pub use experiment::Race;
pub use formula::with_parameter;
pub use keys::edit::{append, without_last};
pub use keys::import::{Imported, Reading, import};
pub use picture::Window;
pub use practice::another;
pub use problem::{Problem, Result};
pub use report::{Report, report};
pub use session::{Frame, Outline, Session};
pub use source::{Field, Fields};
