use crate::{
    Cost, Event, HashFunction, Insertion, Observer, Seen, Silent, function::home, probe::Probing,
};
use alloc::vec::Vec;
use core::{fmt, mem, num::NonZeroUsize};

/// How a key leaves an open-addressing table without cutting off the keys that probed past it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Deletion {
    /// Leave a mark that searches pass over.
    Tombstone,
    /// Move later keys of the cluster back into the hole.
    Shift,
}

/// The chosen [`Deletion`] repairs a cluster of neighbours, which only linear probing has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NeedsLinearProbing;

impl fmt::Display for NeedsLinearProbing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("deleting without tombstones needs linear probing")
    }
}

impl core::error::Error for NeedsLinearProbing {}

/// One slot of an open-addressing table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slot<K, V> {
    /// Ends a search.
    Empty,
    /// Held a key that was deleted; a search goes on.
    Tombstone,
    /// A key and its value.
    Full(K, V),
}

/// A map that keeps at most one key per slot, and probes on when a slot is taken.
#[derive(Clone, Debug)]
pub struct Open<K, V, H, P> {
    slots: Vec<Slot<K, V>>,
    len: usize,
    hash: H,
    probing: P,
    deletion: Deletion,
}

/// What the probes for one key found.
struct Scan {
    found: Option<usize>,
    /// The first tombstone, or else the empty slot that ended the scan.
    free: Option<usize>,
    probes: usize,
    exhausted: bool,
}

impl<K, V, H, P> Open<K, V, H, P> {
    /// The number of keys.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it holds no key.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// All m slots.
    pub fn slots(&self) -> &[Slot<K, V>] {
        &self.slots
    }

    /// The hash function.
    pub fn hash(&self) -> &H {
        &self.hash
    }

    /// The probe order.
    pub fn probing(&self) -> &P {
        &self.probing
    }
}

impl<K: Eq, V, H: HashFunction<K>, P: Probing<K, H::Error>> Open<K, V, H, P> {
    /// An empty table of `m` slots.
    pub fn new(
        m: NonZeroUsize,
        hash: H,
        probing: P,
        deletion: Deletion,
    ) -> Result<Self, NeedsLinearProbing> {
        if deletion != Deletion::Tombstone && !probing.is_linear() {
            return Err(NeedsLinearProbing);
        }
        let slots = (0..m.get()).map(|_| Slot::Empty).collect();
        Ok(Self { slots, len: 0, hash, probing, deletion })
    }

    /// Stores `value` under `key`.
    ///
    /// It looks past tombstones for the key, then takes the first tombstone. It gives up after m
    /// probes, even if the sequence has missed a free slot.
    pub fn insert(
        &mut self,
        key: K,
        value: V,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Insertion<V>, H::Error> {
        let scan = self.scan(&key, observer)?;
        let Some(slot) = scan.found.or(scan.free) else {
            observer.hear(Event::GaveUp);
            return Ok(Insertion::Failed);
        };
        if let Slot::Full(_, old) = &mut self.slots[slot] {
            observer.hear(Event::Updated { slot, position: 0 });
            return Ok(Insertion::Updated(mem::replace(old, value)));
        }
        self.slots[slot] = Slot::Full(key, value);
        self.len += 1;
        observer.hear(Event::Placed { slot });
        Ok(Insertion::Inserted)
    }

    /// The value under `key`.
    pub fn search(
        &self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<&V>, H::Error> {
        Ok(match self.find(key, observer)?.map(|slot| &self.slots[slot]) {
            Some(Slot::Full(_, value)) => Some(value),
            _ => None,
        })
    }

    /// Removes `key`, and gives its value.
    pub fn delete(
        &mut self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<V>, H::Error> {
        let Some(slot) = self.find(key, observer)? else { return Ok(None) };
        let Slot::Full(_, value) = mem::replace(&mut self.slots[slot], Slot::Empty) else {
            return Ok(None);
        };
        self.len -= 1;
        if self.deletion == Deletion::Tombstone {
            self.slots[slot] = Slot::Tombstone;
            observer.hear(Event::Buried { slot });
        } else {
            observer.hear(Event::Cleared { slot });
            self.shift_into(slot, observer)?;
        }
        Ok(Some(value))
    }

    /// The probes of one search for each stored key.
    pub fn hit_cost(&self) -> Result<Cost, H::Error> {
        let mut cost = Cost::default();
        for slot in &self.slots {
            if let Slot::Full(key, _) = slot {
                cost.add(self.scan(key, &mut Silent)?.probes);
            }
        }
        Ok(cost)
    }

    /// The probes, the empty slot included, of one failed search from each of the first `homes`
    /// slots. `None` if the home slot alone does not decide the sequence.
    pub fn miss_cost(&self, homes: usize) -> Result<Option<Cost>, H::Error> {
        let m = self.slots.len();
        let is_empty = |slot: usize| matches!(self.slots[slot], Slot::Empty);
        let first_empty = (0..m).find(|&slot| is_empty(slot));
        let mut next_empty = first_empty.unwrap_or(0);
        let mut cost = Cost::default();
        for home in 0..homes.min(m) {
            let Some(mut sequence) = self.probing.shared(home, m) else { return Ok(None) };
            let mut probes = 1;
            if first_empty.is_none() {
                probes = m;
            } else if self.probing.is_linear() {
                // One sweep serves all homes, where probing from each would be quadratic.
                while next_empty < home || !is_empty(next_empty % m) {
                    next_empty += 1;
                }
                probes += next_empty - home;
            } else {
                while probes < m && !is_empty(self.probing.slot(&mut sequence, probes - 1, m)?) {
                    probes += 1;
                }
            }
            cost.add(probes);
        }
        Ok(Some(cost))
    }

    fn find(
        &self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<usize>, H::Error> {
        let scan = self.scan(key, observer)?;
        if scan.exhausted {
            observer.hear(Event::GaveUp);
        }
        Ok(scan.found)
    }

    fn scan(&self, key: &K, observer: &mut (impl Observer<K> + ?Sized)) -> Result<Scan, H::Error> {
        let m = self.slots.len();
        let home = home(&self.hash, key, m)?;
        observer.hear(Event::Hashed { slot: home });
        let mut sequence = self.probing.start(key, home, m)?;
        let mut free = None;
        for i in 0..m {
            let slot = self.probing.slot(&mut sequence, i, m)?;
            let (seen, found, ends) = match &self.slots[slot] {
                Slot::Full(other, _) if other == key => (Seen::Match, Some(slot), true),
                Slot::Full(other, _) => (Seen::Other(other), None, false),
                Slot::Tombstone => (Seen::Tombstone, None, false),
                Slot::Empty => (Seen::Empty, None, true),
            };
            if matches!(seen, Seen::Tombstone | Seen::Empty) {
                free.get_or_insert(slot);
            }
            observer.hear(Event::Probed { i, slot, seen });
            if ends {
                return Ok(Scan { found, free, probes: i + 1, exhausted: false });
            }
        }
        Ok(Scan { found: None, free, probes: m, exhausted: true })
    }

    /// Ends even in a table that was full, because the hole itself is an empty slot.
    fn shift_into(
        &mut self,
        mut hole: usize,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<(), H::Error> {
        let m = self.slots.len();
        let distance = |from: usize, to: usize| (to + m - from) % m;
        let mut slot = (hole + 1) % m;
        while let Slot::Full(key, _) = &self.slots[slot] {
            let home = home(&self.hash, key, m)?;
            if distance(home, hole) < distance(home, slot) {
                observer.hear(Event::Moved { key, home, from: slot, to: hole });
                self.slots.swap(slot, hole);
                hole = slot;
            } else {
                observer.hear(Event::Kept { key, home, slot, hole });
            }
            slot = (slot + 1) % m;
        }
        observer.hear(Event::Repaired { slot });
        Ok(())
    }
}
