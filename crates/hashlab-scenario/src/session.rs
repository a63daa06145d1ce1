//! A scenario that has been run once, and can give the picture at any step.

use crate::picture::Window;
use crate::problem::{Note, Result};
use crate::scenario::{Controls, Scenario, Scheme, View};
use crate::timeline::Timeline;
use crate::{Field, Fields, adversary, perfect, table};
use std::rc::Rc;

output! {
    /// What holds for all steps.
    pub struct Outline {
        pub view: View,
        pub scheme: Scheme,
        pub controls: Controls,
        pub title: Option<String>,
        pub steps: usize,
        /// The index that the `step` field names.
        pub start: usize,
        pub notes: Vec<Note>,
        /// Both without the step.
        pub link: String,
        pub text: String,
    }

    pub struct Frame {
        pub index: usize,
        /// The value of the `step` field that leads here.
        pub step: Option<String>,
        /// The indices at which the operation shown starts, and the next one to finish ends.
        pub previous_stop: usize,
        pub next_stop: usize,
        pub figure: Figure,
    }

    #[serde(tag = "kind")]
    pub enum Figure {
        Tables(table::TablesFigure),
        Perfect(perfect::PerfectFigure),
        Adversary(adversary::AdversaryFigure),
    }
}

/// A view's history.
pub trait Story {
    fn timeline(&self) -> &Timeline;

    /// The picture after `index` steps.
    fn figure(&mut self, index: usize, window: Window) -> Result<Figure>;
}

pub struct Session {
    scenario: Rc<Scenario>,
    story: Box<dyn Story>,
    start: usize,
}

impl Session {
    pub fn open(fields: &Fields) -> Result<Self> {
        let scenario = Scenario::read(fields)?;
        let story: Box<dyn Story> = match (scenario.view, scenario.scheme) {
            (View::Adversary, _) => Box::new(adversary::Attack::run(&scenario)?),
            (View::Table, Scheme::Perfect) => Box::new(perfect::Build::run(&scenario)?),
            (View::Table, _) => Box::new(table::Tables::run(&scenario)?),
        };
        Ok(Self { start: story.timeline().start(&scenario)?, scenario, story })
    }

    pub fn outline(&self) -> Outline {
        let Scenario { view, scheme, controls, .. } = *self.scenario;
        self.scenario.budget.reset();
        let mut fields = self.scenario.fields.clone();
        fields.set(Field::Step, "");
        Outline {
            view,
            scheme,
            controls,
            title: fields.get(Field::Title).map(|title| title.text.to_owned()),
            steps: self.story.timeline().steps(),
            start: self.start,
            notes: self.scenario.notes(),
            link: fields.link(),
            text: fields.text(),
        }
    }

    /// The picture after `index` steps, or after the last if there are fewer.
    pub fn frame(&mut self, index: usize, window: Window) -> Result<Frame> {
        self.scenario.budget.reset();
        let index = index.min(self.story.timeline().steps());
        let figure = self.story.figure(index, window)?;
        let timeline = self.story.timeline();
        let (op, done) =
            timeline.position(index).map_or((0, 0), |at| (at.op, at.op + usize::from(at.is_done)));
        Ok(Frame {
            index,
            step: timeline.label(index),
            previous_stop: timeline.after(op),
            next_stop: timeline.after(done + 1),
            figure,
        })
    }
}
