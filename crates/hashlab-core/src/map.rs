use crate::Observer;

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

/// How full a table is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Occupancy {
    /// The keys that it holds, n.
    pub keys: usize,
    /// The slots that are marked as deleted.
    pub tombstones: usize,
    /// All of its slots: m, or 2m for a cuckoo table.
    pub slots: usize,
}

/// A table that takes inserts and deletes, and tells an observer how it does them.
pub trait Map {
    /// What is looked up.
    type Key;
    /// What is stored with it.
    type Value;
    /// Why a key could not be hashed.
    type Error;

    /// Stores `value` under `key`.
    fn insert(
        &mut self,
        key: Self::Key,
        value: Self::Value,
        observer: &mut (impl Observer<Self::Key> + ?Sized),
    ) -> Result<Insertion<Self::Value>, Self::Error>;

    /// The value under `key`.
    fn search(
        &self,
        key: &Self::Key,
        observer: &mut (impl Observer<Self::Key> + ?Sized),
    ) -> Result<Option<&Self::Value>, Self::Error>;

    /// Removes `key`, and gives its value.
    fn delete(
        &mut self,
        key: &Self::Key,
        observer: &mut (impl Observer<Self::Key> + ?Sized),
    ) -> Result<Option<Self::Value>, Self::Error>;

    /// How full it is.
    fn occupancy(&self) -> Occupancy;

    /// Each entry with its slot, in the order of the slots, and head first within a chain.
    fn entries(&self) -> impl Iterator<Item = (usize, &Self::Key, &Self::Value)>;

    /// The number of keys.
    fn len(&self) -> usize {
        self.occupancy().keys
    }

    /// Whether it holds no key.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }
}
