/// Hears each step that a table takes.
pub trait Observer<K> {
    /// Called once per step, in order.
    fn hear(&mut self, event: Event<'_, K>);
}

/// The observer that does nothing, and is compiled away.
#[derive(Clone, Copy, Debug, Default)]
pub struct Silent;

impl<K> Observer<K> for Silent {
    #[inline(always)]
    fn hear(&mut self, _event: Event<'_, K>) {}
}

/// What a probe found.
#[derive(Debug, PartialEq, Eq)]
pub enum Seen<'a, K> {
    /// A slot that holds nothing.
    Empty,
    /// The mark of a deleted key.
    Tombstone,
    /// Some other key.
    Other(&'a K),
    /// The key that is looked for.
    Match,
}

/// One step of an operation. "The key" is the operation's own; positions count from a chain's head.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's sentence names its fields")]
pub enum Event<'a, K> {
    /// The key hashes to `slot`.
    Hashed { slot: usize },
    /// The key was compared with `other`, at `position` in the chain of `slot`.
    Compared { slot: usize, position: usize, other: &'a K, equal: bool },
    /// The chain of `slot` does not hold the key.
    Missed { slot: usize },
    /// The key became node `position` of the chain of `slot`.
    Linked { slot: usize, position: usize },
    /// The key, node `position`, left the chain of `slot`.
    Unlinked { slot: usize, position: usize },
    /// Probe number `i`, counted from 0, looked at `slot`.
    Probed { i: usize, slot: usize, seen: Seen<'a, K> },
    /// The key was stored in `slot`.
    Placed { slot: usize },
    /// The key, at `position` in `slot`, got a new value.
    Updated { slot: usize, position: usize },
    /// The key in `slot` gave way to a tombstone.
    Buried { slot: usize },
    /// The key left `slot`, which is now empty.
    Cleared { slot: usize },
    /// `key` stays in `slot`, as a search from its `home` does not cross the `hole`.
    Kept { key: &'a K, home: usize, slot: usize, hole: usize },
    /// `key`, which hashes to `home`, went `from` one slot `to` an empty one.
    Moved { key: &'a K, home: usize, from: usize, to: usize },
    /// The empty `slot` ends the cluster, and with it the repair after a deletion.
    Repaired { slot: usize },
    /// All `m` probes were made without finding the key or a slot for it.
    GaveUp,
    /// In the second-level table of `slot`, the probe of `cell` found this.
    ProbedInner { slot: usize, cell: usize, seen: Seen<'a, K> },
}
