//! The core's events, in the form that the page narrates.

use crate::keys::label;
use hashlab_core::{Event, Key, Seen};

output! {
    #[serde(tag = "kind")]
    pub enum Step {
        Hash { slot: usize },
        Compare { slot: usize, position: usize, other: String, equal: bool },
        Miss { slot: usize },
        Link { slot: usize, position: usize },
        Unlink { slot: usize, position: usize },
        Probe { i: usize, slot: usize, sight: Sight },
        Place { slot: usize },
        Update { slot: usize, position: usize },
        Bury { slot: usize },
        Clear { slot: usize },
        Keep { key: String, home: usize, slot: usize, hole: usize },
        Move { key: String, home: usize, from: usize, to: usize },
        Repaired { slot: usize },
        GiveUp,
    }

    /// What a probe saw.
    #[serde(tag = "kind")]
    pub enum Sight {
        Empty,
        Tombstone,
        Other { key: String },
        Match,
    }
}

impl From<&Seen<'_, Key>> for Sight {
    fn from(seen: &Seen<'_, Key>) -> Self {
        match seen {
            Seen::Empty => Self::Empty,
            Seen::Tombstone => Self::Tombstone,
            Seen::Other(key) => Self::Other { key: label(key) },
            Seen::Match => Self::Match,
        }
    }
}

impl Step {
    pub fn of(event: &Event<'_, Key>) -> Option<Self> {
        Some(match *event {
            Event::Hashed { slot } => Self::Hash { slot },
            Event::Compared { slot, position, other, equal } => {
                Self::Compare { slot, position, other: label(other), equal }
            }
            Event::Missed { slot } => Self::Miss { slot },
            Event::Linked { slot, position } => Self::Link { slot, position },
            Event::Unlinked { slot, position } => Self::Unlink { slot, position },
            Event::Probed { i, slot, ref seen } => Self::Probe { i, slot, sight: seen.into() },
            Event::Placed { slot } => Self::Place { slot },
            Event::Updated { slot, position } => Self::Update { slot, position },
            Event::Buried { slot } => Self::Bury { slot },
            Event::Cleared { slot } => Self::Clear { slot },
            Event::Kept { key, home, slot, hole } => {
                Self::Keep { key: label(key), home, slot, hole }
            }
            Event::Moved { key, home, from, to } => Self::Move { key: label(key), home, from, to },
            Event::Repaired { slot } => Self::Repaired { slot },
            Event::GaveUp => Self::GiveUp,
            _ => return None,
        })
    }

    /// The slot that it is about, and the position in that slot's chain.
    pub fn place(&self) -> Option<(usize, usize)> {
        match *self {
            Self::Compare { slot, position, .. }
            | Self::Link { slot, position }
            | Self::Unlink { slot, position }
            | Self::Update { slot, position } => Some((slot, position)),
            Self::Miss { slot } => Some((slot, usize::MAX)),
            Self::Hash { slot }
            | Self::Probe { slot, .. }
            | Self::Place { slot }
            | Self::Bury { slot }
            | Self::Clear { slot }
            | Self::Keep { slot, .. }
            | Self::Move { from: slot, .. }
            | Self::Repaired { slot } => Some((slot, 0)),
            Self::GiveUp => None,
        }
    }
}
