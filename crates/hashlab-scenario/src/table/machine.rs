//! One face for the core's tables.

use super::probe::Probe;
use crate::Field;
use crate::function::{Card, Function, Hasher};
use crate::keys::{Op, Verb, label};
use crate::problem::{Problem, Result};
use crate::report::{Outcome, SlotReport};
use crate::scenario::{Scenario, Scheme};
use hashlab_core::{ChainOrder, Chained, Deletion, Key, Observer, Open, Slot};
use std::rc::Rc;

keywords! {
    pub enum ChainRule {
        Head = "head",
        Tail = "tail",
        Sorted = "sorted",
    }
}

keywords! {
    pub enum DeleteRule {
        Tombstone = "tombstone",
        Shift = "shift",
    }
}

pub type Value = Option<Rc<str>>;

/// What a slot holds.
#[derive(Clone, Default)]
pub struct Content {
    pub entries: Vec<(Key, Value)>,
    pub tombstone: bool,
}

#[derive(Clone)]
pub enum Table {
    Chained(Chained<Key, Value, Function>),
    Open(Open<Key, Value, Function, Probe>),
}

impl Table {
    /// The empty table. `ops` is only checked against the hash function's conditions.
    pub fn new(scenario: &Rc<Scenario>, ops: &[Op]) -> Result<Self> {
        let m = scenario.slots()?;
        let hash = Hasher::read(scenario, Field::Hash, "k mod m")?.function(m.get())?;
        hash.note_caveats(ops.iter().map(|op| &op.key))?;
        scenario.note_unused(&[Field::Levels, Field::Pin], "without “table: perfect”");
        scenario.note_unused(&[Field::N], "without “view: adversary”");
        let (chain, delete) =
            (scenario.fields.keyword(Field::Chain)?, scenario.fields.keyword(Field::Delete)?);
        if scenario.scheme == Scheme::Chaining {
            scenario.note_unused(
                &[Field::Probe, Field::Hash2, Field::Delete],
                "on chaining; it goes with “table: open”",
            );
            let order = match chain {
                ChainRule::Head => ChainOrder::Head,
                ChainRule::Tail => ChainOrder::Tail,
                ChainRule::Sorted => ChainOrder::Sorted,
            };
            return Ok(Self::Chained(Chained::new(m, hash, order)));
        }
        scenario.note_unused(&[Field::Chain], "without “table: chaining”");
        let deletion = match delete {
            DeleteRule::Tombstone => Deletion::Tombstone,
            DeleteRule::Shift => Deletion::Shift,
        };
        let probe = Probe::read(scenario, &hash, m.get())?;
        Open::new(m, hash, probe, deletion).map(Self::Open).map_err(|_| {
            let cause = "this needs linear probing: it repairs the run of neighbouring slots after the hole, \
                         and with any other sequence the keys that passed the hole can be anywhere. Use tombstone";
            Problem::new(Field::Delete, cause)
        })
    }

    /// Gives the outcome, and the value stored or found.
    pub fn apply(&mut self, op: &Op, observer: &mut dyn Observer<Key>) -> Result<(Outcome, Value)> {
        let key = &op.key;
        let found = |value: Option<Value>, outcome| {
            value.map_or((Outcome::Absent, None), |value| (outcome, value))
        };
        macro_rules! on {
            ($table:expr) => {
                match op.verb {
                    Verb::Insert => (
                        (&$table.insert(key.clone(), op.value.clone(), observer)?).into(),
                        op.value.clone(),
                    ),
                    Verb::Search => found($table.search(key, observer)?.cloned(), Outcome::Found),
                    Verb::Delete => found($table.delete(key, observer)?, Outcome::Deleted),
                }
            };
        }
        Ok(match self {
            Self::Chained(table) => on!(table),
            Self::Open(table) => on!(table),
        })
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Chained(table) => table.slots(),
            Self::Open(table) => table.slots().len(),
        }
    }

    pub fn keys(&self) -> usize {
        match self {
            Self::Chained(table) => table.len(),
            Self::Open(table) => table.len(),
        }
    }

    pub fn hash(&self) -> &Function {
        match self {
            Self::Chained(table) => table.hash(),
            Self::Open(table) => table.hash(),
        }
    }

    pub fn probe(&self) -> Option<&Probe> {
        match self {
            Self::Chained(_) => None,
            Self::Open(table) => Some(table.probing()),
        }
    }

    /// The number of keys in `slot`.
    pub fn load(&self, slot: usize) -> usize {
        match self {
            Self::Chained(table) => table.chain(slot).len(),
            Self::Open(table) => matches!(table.slots()[slot], Slot::Full(..)).into(),
        }
    }

    pub fn content(&self, slot: usize) -> Content {
        match self {
            Self::Chained(table) => Content {
                entries: table
                    .chain(slot)
                    .map(|(key, value)| (key.clone(), value.clone()))
                    .collect(),
                tombstone: false,
            },
            Self::Open(table) => match &table.slots()[slot] {
                Slot::Full(key, value) => {
                    Content { entries: vec![(key.clone(), value.clone())], tombstone: false }
                }
                other => {
                    Content { entries: Vec::new(), tombstone: matches!(other, Slot::Tombstone) }
                }
            },
        }
    }

    pub fn report_slot(&self, slot: usize) -> SlotReport {
        let Content { entries, tombstone } = self.content(slot);
        let mut labels = entries.iter().map(|(key, _)| label(key));
        match self {
            Self::Chained(_) => SlotReport::List(labels.map(Some).collect()),
            _ if tombstone => SlotReport::Tombstone { deleted: true },
            _ => SlotReport::Key(labels.next()),
        }
    }

    pub fn cards(&self) -> Vec<Card> {
        let own = self.hash().card("h(k)", self.size());
        std::iter::once(own)
            .chain(self.probe().into_iter().flat_map(|probe| probe.cards(self.size())))
            .collect()
    }
}
