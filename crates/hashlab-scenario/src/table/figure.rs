//! The picture of a table at one step.

use super::History;
use super::costs::Costs;
use super::machine::{ChainRule, DeleteRule, Table};
use super::replay::Replay;
use super::step::Step;
use crate::Field;
use crate::function::Card;
use crate::keys::{Op, label};
use crate::picture::{ArrayPicture, EntryPicture, Operation, SlotPicture, Window, neighbours};
use crate::problem::{Result, shorten};
use crate::scenario::Scheme;
use crate::session::{Figure, Story};
use crate::timeline::Timeline;

const CHAIN_SHOWN: usize = 10;
/// In an excerpt, this many of the latest steps keep their slots in view.
const STEPS_IN_VIEW: usize = 12;

output! {
    pub struct TableFigure {
        pub scheme: Scheme,
        pub chain: ChainRule,
        pub delete: DeleteRule,
        pub array: ArrayPicture,
        /// The most nodes that any chain shows at any step.
        pub depth: usize,
        pub operation: Option<Operation>,
        pub home: Option<usize>,
        /// The operation's steps up to this one.
        pub steps: Vec<Step>,
        pub upcoming: Option<Step>,
        pub probes: usize,
        pub collisions: usize,
        pub working: Vec<String>,
        pub costs: Costs,
        pub nearby: Vec<Operation>,
    }
}

impl Story for History {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn cards(&self) -> Vec<Card> {
        self.first().cards()
    }

    fn figure(&mut self, index: usize, window: Window) -> Result<Figure> {
        let position = self.timeline.position(index);
        let operation = |op: usize| {
            Operation::new(&self.ops[op], self.outcomes[op], self.timeline.after(op + 1))
        };
        let nearby = neighbours(&self.timeline, index).map(operation).collect();
        let operation = position.map(|at| operation(at.op));
        let current = position.map(|at| (self.ops[at.op].clone(), at.step));
        let (scenario, depth) = (self.scenario.clone(), self.longest.min(CHAIN_SHOWN));

        let table = self.table_after(position.map_or(0, |at| at.op))?;
        let replay = match &current {
            Some((op, step)) => Replay::run(table, op, *step)?,
            None => Replay::before_start(table),
        };
        let working = current.map_or(Ok(Vec::new()), |(op, _)| working(table, &op, &replay))?;
        let array = array(table, &replay, window);
        let Replay { tally, steps, upcoming, .. } = replay;
        Ok(Figure::Table(TableFigure {
            scheme: scenario.scheme,
            chain: scenario.fields.keyword(Field::Chain)?,
            delete: scenario.fields.keyword(Field::Delete)?,
            array,
            depth,
            operation,
            home: tally.home,
            steps,
            upcoming,
            probes: tally.probes,
            collisions: tally.collisions,
            working,
            costs: self.costs_after(position.map_or(0, |at| at.op + usize::from(at.is_done)))?,
            nearby,
        }))
    }
}

fn array(table: &Table, replay: &Replay<'_>, window: Window) -> ArrayPicture {
    let places = || replay.steps.iter().rev().filter_map(Step::place);
    let action: Vec<usize> = replay
        .tally
        .home
        .into_iter()
        .chain(places().take(STEPS_IN_VIEW).map(|place| place.0))
        .collect();
    let slot = |index: usize| {
        let content = replay.board.content(index);
        let focus = places().next().filter(|place| place.0 == index).map_or(0, |place| place.1);
        let entry = |position: usize| {
            let (key, value) = &content.entries[position];
            EntryPicture::new(position, key, value.as_deref())
        };
        SlotPicture {
            tombstone: content.tombstone,
            ..SlotPicture::new(index, content.entries.len(), CHAIN_SHOWN, focus, entry)
        }
    };
    window.array(table.size(), &action, &|index| replay.board.load(index), &slot)
}

/// The key's hashing, which stays in view, and then the arithmetic of this step.
fn working(table: &Table, op: &Op, replay: &Replay<'_>) -> Result<Vec<String>> {
    let (m, key) = (table.size(), shorten(&label(&op.key)));
    let mut lines = table.hash().working("h", &op.key, m)?;
    if let Some(probe) = table.probe() {
        lines.extend(probe.step_working(&op.key, m)?);
    }
    let distance = |from: usize, to: usize| (to + m - from) % m;
    let shift = |other: &str, home: usize, slot: usize, hole: usize| {
        let (to_hole, to_slot) = (distance(home, hole), distance(home, slot));
        let sign = if to_hole < to_slot { '<' } else { '>' };
        format!(
            "h({}) = {home}:  ({hole} − {home}) mod {m} = {to_hole} {sign} ({slot} − {home}) mod {m} = {to_slot}",
            shorten(other)
        )
    };
    lines.extend(match (replay.steps.last(), table.probe()) {
        (Some(Step::Probe { i, .. }), Some(probe)) => {
            Some(probe.working(&op.key, replay.tally.home.unwrap_or(0), *i, m)?)
        }
        (Some(Step::Compare { other, equal, .. }), _) => {
            Some(format!("{} {} {key}", shorten(other), if *equal { '=' } else { '≠' }))
        }
        (Some(Step::Keep { key, home, slot, hole }), _) => Some(shift(key, *home, *slot, *hole)),
        (Some(Step::Move { key, home, from, to }), _) => Some(shift(key, *home, *from, *to)),
        (Some(Step::Place { slot }), _) => Some(format!("T[{slot}] = {key}")),
        (Some(Step::GiveUp), _) => Some(format!("i = m = {m}")),
        _ => None,
    });
    Ok(lines)
}
