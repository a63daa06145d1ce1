//! Remembers enough of a run to bring back the table before any operation.

use super::costs::Costs;
use super::machine::Table;
use crate::keys::Op;
use crate::problem::Result;
use crate::report::{Outcome, Tally};
use crate::scenario::Scenario;
use crate::timeline::Timeline;
use hashlab_core::Silent;
use std::rc::Rc;

const MOST_CHECKPOINTS: usize = 32;
/// About how many slots and keys all checkpoints may hold together.
const CHECKPOINT_ROOM: usize = 4_000_000;

pub struct History {
    pub(super) scenario: Rc<Scenario>,
    pub(super) ops: Vec<Op>,
    pub(super) outcomes: Vec<Outcome>,
    pub(super) timeline: Timeline,
    /// The longest that any chain ever gets, so that the figure can keep one height.
    pub(super) longest: usize,
    /// Tables with the number of operations done, in ascending order.
    checkpoints: Vec<(usize, Table)>,
    /// The table last asked for, since the next request is usually a step away.
    cursor: (usize, Table),
    costs: Option<(usize, Costs)>,
}

impl History {
    pub fn run(scenario: &Rc<Scenario>) -> Result<Self> {
        let ops = scenario.ops()?;
        let mut table = Table::new(scenario, &ops)?;
        let wanted = (CHECKPOINT_ROOM / (table.size() + ops.len())).clamp(1, MOST_CHECKPOINTS);
        let spacing = ops.len().div_ceil(wanted);
        let mut checkpoints = vec![(0, table.clone())];
        let (mut timeline, mut outcomes, mut longest) = (Timeline::default(), Vec::new(), 0);
        for (index, op) in ops.iter().enumerate() {
            // The one before the last operation serves the picture that is opened first.
            if index > 0 && (index % spacing == 0 || index + 1 == ops.len()) {
                checkpoints.push((index, table.clone()));
            }
            let mut tally = Tally::default();
            outcomes.push(table.apply(op, &mut tally)?.0);
            scenario.budget.spend(tally.steps)?;
            timeline.push(tally.steps);
            longest = tally.home.map_or(0, |home| table.load(home)).max(longest);
        }
        let cursor = (ops.len(), table);
        Ok(Self {
            scenario: scenario.clone(),
            ops,
            outcomes,
            timeline,
            longest,
            checkpoints,
            cursor,
            costs: None,
        })
    }

    pub(super) fn first(&self) -> &Table {
        &self.checkpoints[0].1
    }

    /// The table when `done` operations are done.
    pub(super) fn table_after(&mut self, done: usize) -> Result<&Table> {
        let nearest =
            &self.checkpoints[self.checkpoints.partition_point(|(at, _)| *at <= done) - 1];
        if !(nearest.0..=done).contains(&self.cursor.0) {
            self.cursor = nearest.clone();
        }
        while self.cursor.0 < done {
            // The whole run was within the limit, so this part of it is.
            self.scenario.budget.reset();
            self.cursor.1.apply(&self.ops[self.cursor.0], &mut Silent)?;
            self.cursor.0 += 1;
        }
        Ok(&self.cursor.1)
    }

    pub(super) fn costs_after(&mut self, done: usize) -> Result<Costs> {
        if let Some((_, costs)) = self.costs.as_ref().filter(|(at, _)| *at == done) {
            return Ok(costs.clone());
        }
        let costs = self.table_after(done)?.costs();
        self.scenario.budget.reset();
        Ok(self.costs.insert((done, costs)).1.clone())
    }
}
