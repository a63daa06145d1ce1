//! The `probe` field.

use crate::Field;
use crate::formula::{Formula, Given, Number, Role, Values, Variable};
use crate::function::{Card, Function, Hasher, step_choices};
use crate::problem::{Problem, Result, Source, nearest};
use crate::scenario::{Scenario, Stream};
use crate::source::{Keyword, not_a_choice};
use hashlab_core::probe::{Double, Offset, Probing, Stride};
use hashlab_core::{HashFunction, Key};
use std::rc::Rc;

keywords! {
    pub enum Named {
        Linear = "linear",
        Quadratic = "quadratic",
        Triangular = "triangular",
        Alternating = "alternating",
        Double = "double",
    }
}

#[derive(Clone)]
enum Kind {
    Offset(Offset),
    Double(Double<StepSize>),
    Formula,
}

#[derive(Clone)]
pub struct Probe {
    kind: Kind,
    /// What is evaluated for `Kind::Formula`, and only shown for the others.
    formula: Rc<Formula>,
    parameters: Rc<[Number]>,
    scenario: Rc<Scenario>,
    hash: Function,
    step: Option<Function>,
    /// Whether keys with one home can have different sequences.
    is_keyed: bool,
}

pub enum Sequence {
    Home(usize),
    Stride(Stride),
    Formula { home: usize, key: Number, step: Number },
}

#[derive(Clone)]
struct StepSize(Function);

impl HashFunction<Key> for StepSize {
    type Error = Box<Problem>;

    fn slot(&self, key: &Key, m: usize) -> Result<usize> {
        self.0.step(key, m)?.slot(m).map_err(|cause| Problem::new(Field::Hash2, cause))
    }
}

impl Named {
    fn formula(self) -> &'static str {
        match self {
            Self::Linear => "h + i",
            Self::Quadratic => "h + i^2",
            Self::Triangular => "h + (1/2)i(i + 1)",
            Self::Alternating => "h + (-1)^(i + 1) ceil(i/2)^2",
            Self::Double => "h + i h2",
        }
    }
}

impl Probe {
    pub fn read(scenario: &Rc<Scenario>, hash: &Function, m: usize) -> Result<Self> {
        let source = scenario.fields.get_or(Field::Probe, "linear");
        let named = Named::find(source.text);
        let formula = match named.map(Named::formula) {
            Some(text) => Formula::read(Source::new(Field::Probe, text), text, Role::Probe, &[])?,
            None => read_formula(source, scenario)?,
        };
        let step = if formula.uses(Variable::Step) {
            let default = if m == 1 { "1" } else { "1 + k mod (m-1)" };
            let hasher = Hasher::read(scenario, Field::Hash2, default)?;
            Some(hasher.function(m)?)
        } else {
            scenario.note_unused(
                &[Field::Hash2],
                "unless the probe sequence uses h2, as “probe: double” does",
            );
            None
        };
        let needed = scenario.parameters.needed(|index| formula.uses(Variable::Parameter(index)));
        let parameters = scenario.parameters.bind(
            needed,
            m,
            scenario.stream(Stream::Where),
            Given::Nothing,
            &scenario.budget,
        )?;
        let kind = match (named, &step) {
            (Some(Named::Double), Some(step)) => Kind::Double(Double(StepSize(step.clone()))),
            (Some(Named::Quadratic), _) => Kind::Offset(Offset::Quadratic),
            (Some(Named::Triangular), _) => Kind::Offset(Offset::Triangular),
            (Some(Named::Alternating), _) => Kind::Offset(Offset::Alternating),
            (Some(_), _) => Kind::Offset(Offset::Linear),
            (None, _)
                if is_linear(&formula, &Values::new(m, &parameters, &scenario.budget), hash) =>
            {
                Kind::Offset(Offset::Linear)
            }
            (None, _) => Kind::Formula,
        };
        let is_keyed =
            !matches!(kind, Kind::Offset(_)) && (step.is_some() || formula.uses(Variable::Key));
        if !formula.uses(Variable::Home) && !formula.uses(Variable::Key) {
            scenario.note(Field::Probe, "probe gives the slot itself, not an offset, so all keys try the same slots. Did you mean to start it with “h +”?".to_owned());
        }
        Ok(Self {
            kind,
            formula: Rc::new(formula),
            parameters,
            scenario: scenario.clone(),
            hash: hash.clone(),
            step,
            is_keyed,
        })
    }

    pub fn is_keyed(&self) -> bool {
        self.is_keyed
    }

    fn values(&self, m: usize) -> Values<'_> {
        Values::new(m, &self.parameters, &self.scenario.budget)
    }

    fn key_and_step(&self, key: &Key, m: usize) -> Result<(Number, Number)> {
        let k = if self.formula.uses(Variable::Key) { self.hash.k(key)? } else { Number::Small(0) };
        Ok((k, self.step.as_ref().map_or(Ok(Number::Small(0)), |step| step.step(key, m))?))
    }

    /// The arithmetic of h₂, if the sequence has one.
    pub fn step_working(&self, key: &Key, m: usize) -> Result<Vec<String>> {
        self.step.as_ref().map_or(Ok(Vec::new()), |step| step.step_working(key, m))
    }

    pub fn working(&self, key: &Key, home: usize, i: usize, m: usize) -> Result<String> {
        let (key, step) = self.key_and_step(key, m)?;
        let values = Values { key: &key, step: &step, home, i, ..self.values(m) };
        Ok(format!("i = {i}:  q = {}", self.formula.slot_working(&values)?))
    }

    pub fn cards(&self, m: usize) -> Vec<Card> {
        let step = self.step.as_ref().map(|step| match step.formula() {
            Some(formula) => {
                Card { reading: formula.reading(&step.values(m)), ..step.card("h₂(k)", m) }
            }
            None => step.card("h₂(k) − 1", step_choices(m)),
        });
        let reading = self.formula.slot_reading(&self.values(m));
        let own = Card {
            field: Field::Probe,
            name: "q".to_owned(),
            reading,
            parameters: Vec::new(),
            is_drawn: false,
            guarantee: None,
        };
        step.into_iter().chain([own]).collect()
    }
}

fn read_formula(source: Source<'_>, scenario: &Scenario) -> Result<Formula> {
    Formula::read(source, source.text, Role::Probe, &scenario.parameters.names).map_err(|problem| {
        let words: Vec<&str> = Named::ALL.iter().map(|named| named.word()).collect();
        let first_word = source.text.split(' ').next().unwrap_or_default();
        match nearest(first_word, words.iter().copied()) {
            Some((_, 0..=2)) => not_a_choice(source, &words),
            _ => problem,
        }
    })
}

/// Sees through the ways to write linear probing, such as `(k + i) mod 11` beside `k mod 11`.
fn is_linear(formula: &Formula, values: &Values<'_>, hash: &Function) -> bool {
    let m = values.m as u64;
    let Some(mut own) = formula.linear(values) else { return false };
    // With h taken away, what remains must be i.
    own.home = (own.home + m - 1) % m;
    if let Some(home) = hash.formula().and_then(|formula| formula.linear(&hash.values(values.m))) {
        let times = std::mem::take(&mut own.home);
        own = own.plus(times, home, m);
    }
    (own.constant, own.key, own.home, own.probe) == (0, 0, 0, 1 % m)
}

impl Probing<Key, Box<Problem>> for Probe {
    type Sequence = Sequence;

    fn start(&self, key: &Key, home: usize, m: usize) -> Result<Sequence> {
        Ok(match &self.kind {
            Kind::Offset(_) => Sequence::Home(home),
            Kind::Double(double) => Sequence::Stride(double.start(key, home, m)?),
            Kind::Formula => {
                let (key, step) = self.key_and_step(key, m)?;
                Sequence::Formula { home, key, step }
            }
        })
    }

    fn shared(&self, home: usize, _m: usize) -> Option<Sequence> {
        (!self.is_keyed).then_some(Sequence::Home(home))
    }

    fn slot(&self, sequence: &mut Sequence, i: usize, m: usize) -> Result<usize> {
        self.scenario.budget.spend(1)?;
        match (&self.kind, sequence) {
            (Kind::Offset(offset), Sequence::Home(home)) => {
                Probing::<Key, _>::slot(offset, home, i, m)
            }
            (Kind::Double(double), Sequence::Stride(stride)) => double.slot(stride, i, m),
            (_, Sequence::Home(home)) => {
                self.formula.slot(&Values { home: *home, i, ..self.values(m) })
            }
            (_, Sequence::Formula { home, key, step }) => {
                self.formula.slot(&Values { key, step, home: *home, i, ..self.values(m) })
            }
            (_, Sequence::Stride(_)) => unreachable!("only double hashing starts a stride"),
        }
    }

    fn is_linear(&self) -> bool {
        matches!(self.kind, Kind::Offset(Offset::Linear))
    }
}
