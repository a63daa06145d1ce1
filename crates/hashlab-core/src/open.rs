use crate::{
    Cost, Event, HashFunction, Insertion, Map, Observer, Occupancy, Seen, Silent, function::home,
    probe::Probing,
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
    /// Take each later key of the cluster out, and insert it again.
    Reinsert,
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
    tombstones: usize,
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
    /// Makes `slot` hold `content`, whatever a key in it hashes to, and gives what it held.
    ///
    /// Shifting and re-inserting expect no tombstones.
    #[inline]
    pub fn put(&mut self, slot: usize, content: Slot<K, V>) -> Slot<K, V> {
        let kind = |slot: &Slot<K, V>| {
            (
                usize::from(matches!(slot, Slot::Full(..))),
                usize::from(matches!(slot, Slot::Tombstone)),
            )
        };
        let (added, removed) = (kind(&content), kind(&self.slots[slot]));
        self.len = self.len + added.0 - removed.0;
        self.tombstones = self.tombstones + added.1 - removed.1;
        mem::replace(&mut self.slots[slot], content)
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

impl<K: Eq, V, H: HashFunction<K>, P: Probing<K, H::Error>> Map for Open<K, V, H, P> {
    type Key = K;
    type Value = V;
    type Error = H::Error;

    /// It looks past tombstones for the key, then takes the first tombstone. It gives up after m
    /// probes, even if the sequence has missed a free slot.
    #[inline]
    fn insert(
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
        self.put(slot, Slot::Full(key, value));
        observer.hear(Event::Placed { slot });
        Ok(Insertion::Inserted)
    }

    #[inline]
    fn search(
        &self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<&V>, H::Error> {
        Ok(match self.find(key, observer)?.map(|slot| &self.slots[slot]) {
            Some(Slot::Full(_, value)) => Some(value),
            _ => None,
        })
    }

    fn delete(
        &mut self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<V>, H::Error> {
        let Some(slot) = self.find(key, observer)? else { return Ok(None) };
        let buries = self.deletion == Deletion::Tombstone;
        let Slot::Full(_, value) =
            self.put(slot, if buries { Slot::Tombstone } else { Slot::Empty })
        else {
            return Ok(None);
        };
        observer.hear(if buries { Event::Buried { slot } } else { Event::Cleared { slot } });
        match self.deletion {
            Deletion::Tombstone => {}
            Deletion::Shift => self.shift_into(slot, observer)?,
            Deletion::Reinsert => self.reinsert_after(slot, observer)?,
        }
        Ok(Some(value))
    }

    fn occupancy(&self) -> Occupancy {
        Occupancy { keys: self.len, tombstones: self.tombstones, slots: self.slots.len() }
    }

    fn entries(&self) -> impl Iterator<Item = (usize, &K, &V)> {
        self.slots.iter().enumerate().filter_map(|(slot, content)| match content {
            Slot::Full(key, value) => Some((slot, key, value)),
            _ => None,
        })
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
        Ok(Self { slots, len: 0, tombstones: 0, hash, probing, deletion })
    }

    /// Per slot, whether the probe sequence of `key` ever comes to it.
    pub fn reach(&self, key: &K) -> Result<Vec<bool>, H::Error> {
        let m = self.slots.len();
        let mut sequence = self.probing.start(key, home(&self.hash, key, m)?, m)?;
        let mut reached = alloc::vec![false; m];
        for i in 0..self.probing.length(m) {
            reached[self.probing.slot(&mut sequence, i, m)?] = true;
        }
        Ok(reached)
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
        let most = self.probing.length(m);
        let is_empty = |slot: usize| matches!(self.slots[slot], Slot::Empty);
        let first_empty = (0..m).find(|&slot| is_empty(slot));
        let mut next_empty = first_empty.unwrap_or(0);
        let mut cost = Cost::default();
        for home in 0..homes.min(m) {
            let Some(mut sequence) = self.probing.shared(home, m) else { return Ok(None) };
            let mut probes = 1;
            if first_empty.is_none() {
                probes = most;
            } else if self.probing.is_linear() {
                // One sweep serves all homes, where probing from each would be quadratic.
                while next_empty < home || !is_empty(next_empty % m) {
                    next_empty += 1;
                }
                probes += next_empty - home;
            } else {
                while probes < most && !is_empty(self.probing.slot(&mut sequence, probes - 1, m)?) {
                    probes += 1;
                }
            }
            cost.add(probes);
        }
        Ok(Some(cost))
    }

    #[inline(always)]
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

    #[inline(always)]
    fn scan(&self, key: &K, observer: &mut (impl Observer<K> + ?Sized)) -> Result<Scan, H::Error> {
        let m = self.slots.len();
        let home = home(&self.hash, key, m)?;
        observer.hear(Event::Hashed { slot: home });
        let mut sequence = self.probing.start(key, home, m)?;
        let mut free = None;
        let most = self.probing.length(m);
        for i in 0..most {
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
        Ok(Scan { found: None, free, probes: most, exhausted: true })
    }

    fn reinsert_after(
        &mut self,
        hole: usize,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<(), H::Error> {
        let m = self.slots.len();
        let mut slot = (hole + 1) % m;
        while let Slot::Full(key, _) = &self.slots[slot] {
            let mut target = home(&self.hash, key, m)?;
            observer.hear(Event::Lifted { key, slot, home: target });
            let lifted = mem::replace(&mut self.slots[slot], Slot::Empty);
            for i in 0.. {
                let Slot::Full(other, _) = &self.slots[target] else {
                    observer.hear(Event::Probed { i, slot: target, seen: Seen::Empty });
                    break;
                };
                observer.hear(Event::Probed { i, slot: target, seen: Seen::Other(other) });
                target = (target + 1) % m;
            }
            self.slots[target] = lifted;
            observer.hear(Event::Placed { slot: target });
            slot = (slot + 1) % m;
        }
        observer.hear(Event::Repaired { slot });
        Ok(())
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
