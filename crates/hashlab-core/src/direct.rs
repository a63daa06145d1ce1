use crate::{AsKey, Event, Insertion, KeyRef, Map, Observer, Occupancy, Seen};
use alloc::vec::Vec;
use core::convert::Infallible;

/// Direct addressing: one slot for each integer of a range. Any other key has no slot.
#[derive(Clone, Debug)]
pub struct Direct<K, V> {
    slots: Vec<Option<(K, V)>>,
    first: i128,
    len: usize,
}

impl<K: AsKey + Eq, V> Direct<K, V> {
    /// An empty table for the `size` integers from `first`.
    pub fn new(first: i128, size: usize) -> Self {
        Self { slots: (0..size).map(|_| None).collect(), first, len: 0 }
    }

    /// The key of slot 0.
    pub fn first(&self) -> i128 {
        self.first
    }

    /// The entry in `slot`.
    pub fn slot(&self, slot: usize) -> Option<&(K, V)> {
        self.slots[slot].as_ref()
    }

    fn probe(&self, key: &K, observer: &mut (impl Observer<K> + ?Sized)) -> Option<usize> {
        let offset = match key.as_key() {
            KeyRef::Integer(value) => value.checked_sub(self.first),
            KeyRef::Text(_) => None,
        };
        let slot = offset
            .and_then(|offset| usize::try_from(offset).ok())
            .filter(|&slot| slot < self.slots.len());
        observer.hear(slot.map_or(Event::GaveUp, |slot| Event::Probed {
            i: 0,
            slot,
            seen: Seen::of(self.slot(slot).map(|(held, _)| held), key),
        }));
        slot
    }
}

impl<K: AsKey + Eq, V> Map for Direct<K, V> {
    type Key = K;
    type Value = V;
    type Error = Infallible;

    fn insert(
        &mut self,
        key: K,
        value: V,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Insertion<V>, Infallible> {
        let Some(slot) = self.probe(&key, observer) else { return Ok(Insertion::Failed) };
        if let Some((_, old)) = self.slots[slot].replace((key, value)) {
            observer.hear(Event::Updated { slot, position: 0 });
            return Ok(Insertion::Updated(old));
        }
        self.len += 1;
        observer.hear(Event::Placed { slot });
        Ok(Insertion::Inserted)
    }

    fn search(
        &self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<&V>, Infallible> {
        Ok(self.probe(key, observer).and_then(|slot| self.slot(slot)).map(|(_, value)| value))
    }

    fn delete(
        &mut self,
        key: &K,
        observer: &mut (impl Observer<K> + ?Sized),
    ) -> Result<Option<V>, Infallible> {
        let Some(slot) = self.probe(key, observer) else { return Ok(None) };
        let Some((_, value)) = self.slots[slot].take() else { return Ok(None) };
        self.len -= 1;
        observer.hear(Event::Cleared { slot });
        Ok(Some(value))
    }

    fn occupancy(&self) -> Occupancy {
        Occupancy { keys: self.len, tombstones: 0, slots: self.slots.len() }
    }

    fn entries(&self) -> impl Iterator<Item = (usize, &K, &V)> {
        (0..self.slots.len())
            .filter_map(|slot| self.slot(slot).map(|(key, value)| (slot, key, value)))
    }
}
