use crate::{
    Cost, Event, HashFunction, Insertion, Map, Observer, Occupancy, Seen, Silent, function::home,
};
use alloc::vec::Vec;
use core::{mem, num::NonZeroUsize};

/// Linear probing in which a key takes the slot of one that is nearer to its home. Ties do not swap.
#[derive(Clone, Debug)]
pub struct RobinHood<K, V, H> {
    slots: Vec<Option<Resident<K, V>>>,
    len: usize,
    hash: H,
}

#[derive(Clone, Debug)]
struct Resident<K, V> {
    key: K,
    value: V,
    distance: usize,
}

/// Where the probes for a key ended, and how far that is from its home.
struct Stop {
    slot: usize,
    distance: usize,
    found: bool,
}

impl<K: Eq, V, H: HashFunction<K>> RobinHood<K, V, H> {
    /// An empty table of `m` slots.
    pub fn new(m: NonZeroUsize, hash: H) -> Self {
        Self { slots: (0..m.get()).map(|_| None).collect(), len: 0, hash }
    }

    /// The hash function.
    pub fn hash(&self) -> &H {
        &self.hash
    }

    /// The entry in `slot`, and its distance from its home.
    pub fn slot(&self, slot: usize) -> Option<(&K, &V, usize)> {
        self.slots[slot].as_ref().map(|held| (&held.key, &held.value, held.distance))
    }

    /// Makes `slot` hold this entry, whatever the key hashes to.
    pub fn put(&mut self, slot: usize, key: K, value: V) -> Result<(), H::Error> {
        let m = self.slots.len();
        let distance = (slot + m - home(&self.hash, &key, m)?) % m;
        self.len +=
            usize::from(self.slots[slot].replace(Resident { key, value, distance }).is_none());
        Ok(())
    }

    /// The probes of one search for each stored key.
    pub fn hit_cost(&self) -> Cost {
        let mut cost = Cost::default();
        self.slots.iter().flatten().for_each(|held| cost.add(held.distance + 1));
        cost
    }

    /// The probes of one failed search from each of the first `homes` slots.
    pub fn miss_cost(&self, homes: usize) -> Cost {
        let (m, mut cost) = (self.slots.len(), Cost::default());
        for home in 0..homes.min(m) {
            cost.add(m.min(self.scan_from(home, None, &mut Silent).distance + 1));
        }
        cost
    }

    fn scan(&self, key: &K, observer: &mut (impl Observer<K> + ?Sized)) -> Result<Stop, H::Error> {
        let slot = home(&self.hash, key, self.slots.len())?;
        observer.hear(Event::Hashed { slot });
        Ok(self.scan_from(slot, Some(key), observer))
    }

    fn scan_from(
        &self,
        home: usize,
        key: Option<&K>,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Stop {
        let m = self.slots.len();
        for distance in 0..m {
            let slot = (home + distance) % m;
            let seen = self.look(slot, distance, key);
            let (found, goes_on) = (matches!(seen, Seen::Match), matches!(seen, Seen::Other(_)));
            observer.hear(Event::Probed { i: distance, slot, seen });
            if !goes_on {
                return Stop { slot, distance, found };
            }
        }
        Stop { slot: home, distance: m, found: false }
    }

    fn look(&self, slot: usize, distance: usize, key: Option<&K>) -> Seen<'_, K> {
        match &self.slots[slot] {
            None => Seen::Empty,
            Some(held) if Some(&held.key) == key => Seen::Match,
            Some(held) if held.distance < distance => Seen::Nearer(&held.key),
            Some(held) => Seen::Other(&held.key),
        }
    }

    fn find(
        &self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<usize>, H::Error> {
        let stop = self.scan(key, observer)?;
        if stop.distance == self.slots.len() {
            observer.hear(Event::GaveUp);
        }
        Ok(stop.found.then_some(stop.slot))
    }
}

impl<K: Eq, V, H: HashFunction<K>> Map for RobinHood<K, V, H> {
    type Key = K;
    type Value = V;
    type Error = H::Error;

    fn insert(
        &mut self,
        key: K,
        value: V,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Insertion<V>, H::Error> {
        let m = self.slots.len();
        let Stop { mut slot, distance, found } = self.scan(&key, observer)?;
        if let Some(held) = self.slots[slot].as_mut().filter(|_| found) {
            observer.hear(Event::Updated { slot, position: 0 });
            return Ok(Insertion::Updated(mem::replace(&mut held.value, value)));
        }
        if self.len == m {
            observer.hear(Event::GaveUp);
            return Ok(Insertion::Failed);
        }
        let mut hand = Resident { key, value, distance };
        while let Some(held) = &mut self.slots[slot] {
            if held.distance < hand.distance {
                mem::swap(held, &mut hand);
                observer.hear(Event::Displaced { key: &hand.key, slot });
            }
            (slot, hand.distance) = ((slot + 1) % m, hand.distance + 1);
            let seen = self.look(slot, hand.distance, None);
            observer.hear(Event::Probed { i: hand.distance, slot, seen });
        }
        self.slots[slot] = Some(hand);
        self.len += 1;
        observer.hear(Event::Placed { slot });
        Ok(Insertion::Inserted)
    }

    fn search(
        &self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<&V>, H::Error> {
        Ok(self.find(key, observer)?.and_then(|slot| self.slot(slot)).map(|(_, value, _)| value))
    }

    /// The keys after it shift back, up to an empty slot or a key that is at home.
    fn delete(
        &mut self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<V>, H::Error> {
        let Some(mut hole) = self.find(key, observer)? else { return Ok(None) };
        let (m, removed) = (self.slots.len(), self.slots[hole].take());
        self.len -= 1;
        observer.hear(Event::Cleared { slot: hole });
        loop {
            let slot = (hole + 1) % m;
            let Some(held) = self.slots[slot].as_mut().filter(|held| held.distance > 0) else {
                observer.hear(Event::Repaired { slot });
                return Ok(removed.map(|held| held.value));
            };
            let home = (slot + m - held.distance % m) % m;
            observer.hear(Event::Moved { key: &held.key, home, from: slot, to: hole });
            held.distance -= 1;
            self.slots.swap(slot, hole);
            hole = slot;
        }
    }

    fn occupancy(&self) -> Occupancy {
        Occupancy { keys: self.len, tombstones: 0, slots: self.slots.len() }
    }

    fn entries(&self) -> impl Iterator<Item = (usize, &K, &V)> {
        (0..self.slots.len())
            .filter_map(|slot| self.slot(slot).map(|(key, value, _)| (slot, key, value)))
    }
}
