//! `view: adversary`: keys chosen against one function, then given to a function drawn afterwards.

use crate::formula::Given;
use crate::function::{Card, Function, Hasher};
use crate::keys::{Universe, label, literal};
use crate::picture::{ArrayPicture, EntryPicture, SlotPicture, Window};
use crate::problem::{Note, Result};
use crate::report::{Average, FunctionReport};
use crate::scenario::{Scenario, Stream};
use crate::session::{Figure, Story};
use crate::timeline::Timeline;
use crate::{Field, limits};
use hashlab_core::{HashFunction, Key, adversary, theory};
use std::rc::Rc;

const DEFAULT_KEYS: &str = "10";
const CHAIN_SHOWN: usize = 20;

output! {
    pub struct AdversaryReport {
        pub m: usize,
        /// How many keys were asked for. `keys` has fewer if no slot receives that many.
        pub n: usize,
        pub slot: usize,
        pub keys: Vec<String>,
        pub fixed: SideCosts,
        pub drawn: SideCosts,
        pub functions: Vec<FunctionReport>,
        pub notes: Vec<Note>,
    }

    /// The key comparisons of searches for the chosen keys.
    pub struct SideCosts {
        pub hit: Average,
        pub longest: usize,
    }

    pub struct AdversaryFigure {
        pub cards: Vec<Card>,
        pub asked: usize,
        pub found: usize,
        pub inserted: usize,
        pub slot: usize,
        pub universe: Vec<String>,
        pub key: Option<String>,
        /// The last step searches for the last key.
        pub is_search: bool,
        pub fixed: Side,
        pub drawn: Side,
        /// What a universal family promises for the average search, at most.
        pub bound: Option<f64>,
        /// The most nodes that any chain shows at any step.
        pub depth: usize,
        pub working: Vec<String>,
    }

    pub struct Side {
        pub array: ArrayPicture,
        pub home: Option<usize>,
        pub costs: SideCosts,
    }
}

/// A function, and the slot that it gives each chosen key.
struct Target {
    function: Function,
    homes: Vec<usize>,
}

pub struct Attack {
    scenario: Rc<Scenario>,
    m: usize,
    asked: usize,
    universe: Universe,
    slot: usize,
    keys: Vec<Key>,
    fixed: Target,
    drawn: Target,
    /// One step for each key, and one for the search.
    timeline: Timeline,
}

impl Attack {
    pub fn run(scenario: &Rc<Scenario>) -> Result<Self> {
        let (slots, source) = (scenario.slots()?, scenario.fields.get_or(Field::N, DEFAULT_KEYS));
        let (m, asked) =
            (slots.get(), literal::count(source, source.text, 0, limits::OPERATIONS, "keys")?);
        let universe = scenario.universe.unwrap_or(Universe::NATURALS);
        let unused =
            [Field::Ops, Field::Probe, Field::Chain, Field::Delete, Field::Levels, Field::Pin];
        scenario.note_unused(&unused, "in the adversary’s view");

        // The attacked function is the one that a table with these fields has, and `draw` leaves it be.
        let (for_where, own) =
            (scenario.first_draw(Stream::Where), scenario.first_draw(Stream::Hash));
        let fixed = Hasher::read(scenario, Field::Hash, "k mod m")?.bind(
            m,
            for_where,
            own,
            Given::Nothing,
        )?;
        let family = Hasher::read(scenario, Field::Hash2, "carter-wegman")?;
        let drawn = family.independent(m, scenario.stream(Stream::Hash2), Given::Nothing)?;

        let homes = slots.min(fixed.homes(m).try_into().unwrap_or(slots));
        let adversary::Pile { slot, keys, .. } =
            adversary::pile_up(&fixed, homes, universe.keys(), asked)?;
        if keys.len() < asked {
            scenario.note(Field::N, format!("No slot receives {asked} keys of this universe. The fullest slot receives only {}.", keys.len()));
        }
        drawn.note_caveats(keys.iter())?;
        let target = |function: Function| -> Result<Target> {
            Ok(Target {
                homes: keys.iter().map(|key| function.slot(key, m)).collect::<Result<_>>()?,
                function,
            })
        };
        let (fixed, drawn) = (target(fixed)?, target(drawn)?);
        let mut timeline = Timeline::default();
        (0..keys.len() + usize::from(!keys.is_empty())).for_each(|_| timeline.push(1));
        Ok(Self {
            scenario: scenario.clone(),
            m,
            asked,
            universe,
            slot,
            keys,
            fixed,
            drawn,
            timeline,
        })
    }

    pub fn report(&self) -> AdversaryReport {
        let costs = |target: &Target| costs(&self.lengths(target, self.keys.len()));
        AdversaryReport {
            m: self.m,
            n: self.asked,
            slot: self.slot,
            keys: self.keys.iter().map(label).collect(),
            fixed: costs(&self.fixed),
            drawn: costs(&self.drawn),
            functions: self
                .cards()
                .into_iter()
                .map(|card| FunctionReport::new(card, None))
                .collect(),
            notes: self.scenario.notes(),
        }
    }

    fn cards(&self) -> Vec<Card> {
        vec![
            Card { is_drawn: false, guarantee: None, ..self.fixed.function.card("h(k)", self.m) },
            self.drawn.function.card("g(k)", self.m),
        ]
    }

    /// The keys are distinct, so chains need no comparing, which would be quadratic in the pile.
    fn lengths(&self, target: &Target, inserted: usize) -> Vec<usize> {
        let mut lengths = vec![0; self.m];
        target.homes[..inserted].iter().for_each(|&home| lengths[home] += 1);
        lengths
    }

    fn side(&self, target: &Target, inserted: usize, window: Window) -> Side {
        let lengths = self.lengths(target, inserted);
        let home = target.homes[..inserted].last().copied();
        let slot = |index: usize| {
            let chain: Vec<&Key> = self
                .keys
                .iter()
                .zip(&target.homes[..inserted])
                .filter(|(_, home)| **home == index)
                .map(|(key, _)| key)
                .collect();
            SlotPicture::new(index, chain.len(), CHAIN_SHOWN, 0, |position| {
                EntryPicture::new(position, chain[position], None)
            })
        };
        Side {
            array: window.array(self.m, home.as_slice(), &|index| lengths[index], &slot),
            home,
            costs: costs(&lengths),
        }
    }
}

fn costs(lengths: &[usize]) -> SideCosts {
    let total: u64 = lengths.iter().map(|&length| length as u64 * (length as u64 + 1) / 2).sum();
    let hit = Average { total: total as f64, count: lengths.iter().sum::<usize>() as f64 };
    SideCosts { hit, longest: lengths.iter().copied().max().unwrap_or(0) }
}

impl Story for Attack {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn figure(&mut self, index: usize, window: Window) -> Result<Figure> {
        let inserted = index.min(self.keys.len());
        let key = self.keys[..inserted].last();
        let mut working = Vec::new();
        if let Some(key) = key {
            working = self.fixed.function.working("h", key, self.m)?;
            working.extend(self.drawn.function.working("g", key, self.m)?);
        }
        let window =
            Window { whole: window.whole.min(24), excerpt: window.excerpt.min(11), ..window };
        Ok(Figure::Adversary(AdversaryFigure {
            cards: self.cards().into_iter().map(Card::abridged).collect(),
            asked: self.asked,
            found: self.keys.len(),
            inserted,
            slot: self.slot,
            universe: vec![self.universe.first.to_string(), self.universe.last.to_string()],
            key: key.map(label),
            is_search: index > inserted,
            fixed: self.side(&self.fixed, inserted, window),
            drawn: self.side(&self.drawn, inserted, window),
            bound: theory::chaining(inserted, self.m).hit,
            depth: self.keys.len().min(CHAIN_SHOWN),
            working,
        }))
    }
}
