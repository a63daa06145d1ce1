//! What `hashlab run --json` prints. Members may be added, never changed or removed.

use crate::keys::{Op, Verb, label};
use crate::problem::{Note, Problem, Result};
use crate::scenario::{Scenario, Scheme, View};
use crate::{Field, Fields, adversary, limits, perfect, table, timeline};
use hashlab_core::{Cost, Event, Insertion, Key, Observer, Seen};

keywords! {
    pub enum Outcome {
        Inserted = "inserted",
        Updated = "updated",
        Found = "found",
        Absent = "absent",
        Deleted = "deleted",
        Failed = "failed",
    }
}

output! {
    #[serde(tag = "view")]
    pub enum Report {
        Table(TableReport),
        Adversary(adversary::AdversaryReport),
    }

    pub struct TableReport {
        pub table: Scheme,
        pub m: usize,
        pub slots: Vec<SlotReport>,
        pub ops: Vec<OpReport>,
        pub stats: Stats,
        pub functions: Vec<FunctionReport>,
        pub notes: Vec<Note>,
    }

    #[serde(untagged)]
    pub enum SlotReport {
        Key(Option<String>),
        Tombstone { deleted: bool },
        List(Vec<Option<String>>),
    }

    pub struct OpReport {
        pub op: Verb,
        pub key: String,
        /// What an insert stores, or what a search or a delete finds.
        pub value: Option<String>,
        pub home: Option<usize>,
        pub path: Vec<usize>,
        pub probes: usize,
        pub collisions: usize,
        pub outcome: Outcome,
    }

    pub struct Stats {
        pub keys: usize,
        pub hit: Average,
        pub miss: Option<Average>,
    }

    #[derive(Copy)]
    pub struct Average {
        pub total: f64,
        pub count: f64,
    }

    pub struct FunctionReport {
        pub field: Field,
        /// For a second-level function, its first-level slot.
        pub slot: Option<usize>,
        pub formula: String,
        pub parameters: Vec<crate::function::Parameter>,
    }
}

/// Runs a scenario to its end.
pub fn report(fields: &Fields) -> Result<Report> {
    let scenario = Scenario::read(fields)?;
    timeline::read_step(&scenario)?;
    Ok(match (scenario.view, scenario.scheme) {
        (View::Adversary, _) => Report::Adversary(adversary::Attack::run(&scenario)?.report()),
        (View::Table, Scheme::Perfect) => Report::Table(perfect::Build::run(&scenario)?.report()?),
        (View::Table, _) => Report::Table(table::report(&scenario)?),
    })
}

impl From<Cost> for Average {
    /// The work limit keeps both far below 2⁵³, so they are exact as JSON numbers.
    fn from(cost: Cost) -> Self {
        Self { total: cost.total as f64, count: cost.count as f64 }
    }
}

impl<V> From<&Insertion<V>> for Outcome {
    fn from(insertion: &Insertion<V>) -> Self {
        match insertion {
            Insertion::Inserted => Self::Inserted,
            Insertion::Updated(_) => Self::Updated,
            Insertion::Failed => Self::Failed,
        }
    }
}

impl FunctionReport {
    pub fn new(card: crate::function::Card, slot: Option<usize>) -> Self {
        Self { field: card.field, slot, formula: card.reading.plain(), parameters: card.parameters }
    }
}

/// Counts what one operation does.
#[derive(Clone, Default)]
pub struct Tally {
    pub steps: usize,
    pub home: Option<usize>,
    pub probes: usize,
    pub collisions: usize,
    /// Kept only if it starts as `Some`.
    pub path: Option<Vec<usize>>,
}

impl Tally {
    pub fn with_path() -> Self {
        Self { path: Some(Vec::new()), ..Self::default() }
    }

    /// `listed` counts the probes of a whole report.
    pub fn report(
        self,
        op: &Op,
        outcome: Outcome,
        value: Option<&str>,
        listed: &mut usize,
    ) -> Result<OpReport> {
        let Self { home, probes, collisions, path, .. } = self;
        // A chain is one slot, however many keys are compared in it.
        let path =
            path.filter(|path| !path.is_empty()).unwrap_or_else(|| home.into_iter().collect());
        *listed += path.len();
        if *listed > limits::REPORTED_PROBES {
            return Err(Problem::new(
                Field::Ops,
                limits::past(limits::REPORTED_PROBES, "probes in a report"),
            ));
        }
        Ok(OpReport {
            op: op.verb,
            key: label(&op.key),
            value: value.map(str::to_owned),
            home,
            path,
            probes,
            collisions,
            outcome,
        })
    }

    fn probe(&mut self, slots: &[usize], collides: bool) {
        self.probes += slots.len().max(1);
        self.collisions += usize::from(collides);
        if let Some(path) = &mut self.path {
            path.extend(slots);
        }
    }
}

impl Observer<Key> for Tally {
    fn hear(&mut self, event: Event<'_, Key>) {
        self.steps += 1;
        match event {
            Event::Hashed { slot } => self.home = self.home.or(Some(slot)),
            Event::Compared { equal, .. } => self.probe(&[], !equal),
            Event::Probed { slot, seen, .. } => self.probe(&[slot], matches!(seen, Seen::Other(_))),
            Event::ProbedInner { slot, cell, seen } => {
                self.probe(&[slot, cell], matches!(seen, Seen::Other(_)))
            }
            _ => {}
        }
    }
}
