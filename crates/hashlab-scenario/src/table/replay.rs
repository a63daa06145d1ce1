//! Runs one operation again, and stops listening at a chosen step.

use super::board::Board;
use super::machine::Table;
use super::step::Step;
use crate::keys::Op;
use crate::problem::Result;
use crate::report::Tally;
use hashlab_core::{Event, Key, Observer};

/// Older steps of a long operation are no longer drawn.
const STEPS_KEPT: usize = 100;

pub struct Replay<'a> {
    pub board: Board<'a>,
    pub tally: Tally,
    pub steps: Vec<Step>,
    /// The step after the chosen one, so that a sentence can say what comes of it.
    pub upcoming: Option<Step>,
    wanted: usize,
}

impl<'a> Replay<'a> {
    pub fn before_start(table: &'a Table) -> Self {
        Self {
            board: Board::new(table, None),
            tally: Tally::default(),
            steps: Vec::new(),
            upcoming: None,
            wanted: 0,
        }
    }

    pub fn run(before: &'a Table, op: &Op, wanted: usize) -> Result<Self> {
        let board = Board::new(before, Some((op.key.clone(), op.value.clone())));
        let mut replay = Self { board, wanted, ..Self::before_start(before) };
        before.clone().apply(op, &mut replay)?;
        Ok(replay)
    }
}

impl Observer<Key> for Replay<'_> {
    fn hear(&mut self, event: Event<'_, Key>) {
        if self.tally.steps < self.wanted {
            if self.tally.steps + STEPS_KEPT >= self.wanted {
                self.steps.extend(Step::of(&event));
            }
            self.board.apply(&event);
            self.tally.hear(event);
        } else if self.upcoming.is_none() {
            self.upcoming = Step::of(&event);
        }
    }
}
