//! A table in the middle of an operation: the table before it, and the slots changed so far.

use super::machine::{Content, Table, Value};
use hashlab_core::{Event, Key};
use std::collections::BTreeMap;

pub struct Board<'a> {
    before: &'a Table,
    changed: BTreeMap<usize, Content>,
    /// The entry that the operation carries.
    hand: Option<(Key, Value)>,
}

impl<'a> Board<'a> {
    pub fn new(before: &'a Table, hand: Option<(Key, Value)>) -> Self {
        Self { before, changed: BTreeMap::new(), hand }
    }

    pub fn load(&self, slot: usize) -> usize {
        self.changed
            .get(&slot)
            .map_or_else(|| self.before.load(slot), |content| content.entries.len())
    }

    pub fn content(&self, slot: usize) -> Content {
        self.changed.get(&slot).cloned().unwrap_or_else(|| self.before.content(slot))
    }

    fn edit(&mut self, slot: usize) -> &mut Content {
        self.changed.entry(slot).or_insert_with(|| self.before.content(slot))
    }

    fn put(&mut self, slot: usize, position: usize) {
        let entry = self.hand.take();
        let content = self.edit(slot);
        content.tombstone = false;
        content.entries.splice(position..position, entry);
    }

    fn take(&mut self, slot: usize, position: usize) -> (Key, Value) {
        self.edit(slot).entries.remove(position)
    }

    pub fn apply(&mut self, event: &Event<'_, Key>) {
        match *event {
            Event::Linked { slot, position } => self.put(slot, position),
            Event::Placed { slot } => self.put(slot, 0),
            Event::Updated { slot, position } => {
                self.take(slot, position);
                self.put(slot, position);
            }
            Event::Unlinked { slot, position } => drop(self.take(slot, position)),
            Event::Cleared { slot } => drop(self.take(slot, 0)),
            Event::Buried { slot } => {
                *self.edit(slot) = Content { entries: Vec::new(), tombstone: true }
            }
            Event::Moved { from, to, .. } => {
                self.hand = Some(self.take(from, 0));
                self.put(to, 0);
            }
            _ => {}
        }
    }
}
