//! The tables that take inserts and deletes.

mod board;
mod costs;
mod figure;
mod history;
mod machine;
mod probe;
mod replay;
mod step;

pub use figure::TableFigure;
pub use history::History;
pub use step::Sight;

use crate::problem::Result;
use crate::report::{FunctionReport, TableReport, Tally};
use crate::scenario::Scenario;
use machine::Table;
use std::rc::Rc;

pub fn report(scenario: &Rc<Scenario>) -> Result<TableReport> {
    let ops = scenario.ops()?;
    let mut table = Table::new(scenario, &ops)?;
    let mut reports = Vec::with_capacity(ops.len());
    let mut listed = 0;
    for op in &ops {
        let mut tally = Tally::with_path();
        let (outcome, value) = table.apply(op, &mut tally)?;
        scenario.budget.spend(tally.steps)?;
        reports.push(tally.report(op, outcome, value.as_deref(), &mut listed)?);
    }
    scenario.budget.reset();
    Ok(TableReport {
        table: scenario.scheme,
        m: table.size(),
        slots: (0..table.size()).map(|slot| table.report_slot(slot)).collect(),
        ops: reports,
        stats: table.stats()?,
        functions: table.cards().into_iter().map(|card| FunctionReport::new(card, None)).collect(),
        notes: scenario.notes(),
    })
}
