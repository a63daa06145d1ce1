//! Remembers enough of a run to bring back the table before any operation.

use super::costs::Costs;
use super::machine::{Machine, apply};
use super::recipe;
use crate::keys::Op;
use crate::problem::Result;
use crate::report::Outcome;
use crate::scenario::Scenario;
use crate::tally::Tally;
use hashlab_core::{Map, Silent};
use std::rc::Rc;

const MOST_CHECKPOINTS: usize = 32;
/// About how many slots and keys all checkpoints may hold together.
const CHECKPOINT_ROOM: usize = 4_000_000;

pub struct History {
    scenario: Rc<Scenario>,
    ops: Rc<Vec<Op>>,
    /// Per operation, its outcome and its steps.
    results: Vec<(Outcome, u32)>,
    /// The longest that any chain ever gets, so that the figure can keep one height.
    pub longest: usize,
    /// Tables with the number of operations done, in ascending order.
    checkpoints: Vec<(usize, Machine)>,
    /// The table last asked for, since the next request is usually a step away.
    cursor: (usize, Machine),
    costs: Option<(usize, Costs)>,
}

impl History {
    pub fn run(scenario: &Rc<Scenario>, ops: &Rc<Vec<Op>>) -> Result<Self> {
        let mut machine = recipe::machine(scenario, ops)?;
        let mut checkpoints = vec![(0, machine.clone())];
        let (mut results, mut longest) = (Vec::with_capacity(ops.len()), 0);
        let mut room = CHECKPOINT_ROOM;
        for (index, op) in ops.iter().enumerate() {
            let size = machine.table().size() + machine.len();
            let spacing = ops
                .len()
                .div_ceil((CHECKPOINT_ROOM / (size + ops.len())).clamp(1, MOST_CHECKPOINTS));
            let is_due = index >= checkpoints[checkpoints.len() - 1].0 + spacing && size <= room;
            // The one before the last operation serves the picture that is opened first.
            if index > 0 && (is_due || index + 1 == ops.len()) {
                checkpoints.push((index, machine.clone()));
                room = room.saturating_sub(size);
            }
            let mut tally = Tally::default();
            let (outcome, _) = apply(&mut machine, op, &mut tally)?;
            scenario.budget.spend(tally.steps)?;
            results.push((outcome, u32::try_from(tally.steps).unwrap_or(u32::MAX)));
            longest = longest.max(
                tally
                    .home
                    .filter(|&home| home < machine.table().size())
                    .map_or(0, |home| machine.table().load(home)),
            );
        }
        let cursor = (ops.len(), machine);
        Ok(Self {
            scenario: scenario.clone(),
            ops: ops.clone(),
            results,
            longest,
            checkpoints,
            cursor,
            costs: None,
        })
    }

    pub fn outcome(&self, op: usize) -> Outcome {
        self.results[op].0
    }

    pub fn steps(&self, op: usize) -> usize {
        self.results[op].1 as usize
    }

    /// The table when `done` operations are done.
    pub fn machine_after(&mut self, done: usize) -> Result<&Machine> {
        let nearest =
            &self.checkpoints[self.checkpoints.partition_point(|(at, _)| *at <= done) - 1];
        if !(nearest.0..=done).contains(&self.cursor.0) {
            self.cursor = nearest.clone();
        }
        while self.cursor.0 < done {
            // The whole run was within the limit, so this part of it is.
            self.scenario.budget.reset();
            apply(&mut self.cursor.1, &self.ops[self.cursor.0], &mut Silent)?;
            self.cursor.0 += 1;
        }
        self.scenario.budget.reset();
        Ok(&self.cursor.1)
    }

    pub fn costs_after(&mut self, done: usize) -> Result<Costs> {
        if let Some((_, costs)) = self.costs.as_ref().filter(|(at, _)| *at == done) {
            return Ok(costs.clone());
        }
        let costs = self.machine_after(done)?.table().costs();
        self.scenario.budget.reset();
        Ok(self.costs.insert((done, costs)).1.clone())
    }
}
