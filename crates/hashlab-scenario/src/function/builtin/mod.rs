//! The functions and families that have a name.

mod carter_wegman;

use super::Hasher;
use crate::Field;
use crate::formula::{Binary, Formula, Given, Math, Number, Role, Values};
use crate::limits::Budget;
use crate::problem::{self, Problem, Result, Source};
use crate::scenario::{Scenario, View};
use crate::source::same_word;
use hashlab_core::{KeyRef, Modulus, Rng};
use std::rc::Rc;

/// One member of a built-in family. The core computes it; this adds how it is shown.
pub trait Builtin {
    fn slot(&self, key: KeyRef<'_>, m: usize) -> usize;

    fn reading(&self) -> Math;

    fn parameters(&self) -> Vec<(&'static str, String)>;

    /// Lines of arithmetic, of which the last starts with `call` and ends in the slot.
    fn working(&self, call: &str, key: KeyRef<'_>, m: usize) -> Result<Vec<String>>;

    fn modulus(&self) -> Option<Modulus> {
        None
    }
}

pub struct Entry {
    pub name: &'static str,
    pub guarantee: &'static str,
    /// Parameters that have a default, which `where` can replace.
    pub settings: &'static [&'static str],
    /// Parameters that are drawn, unless `where` gives them.
    pub drawn: &'static [&'static str],
    pub make: fn(&mut Maker<'_>) -> Result<Rc<dyn Builtin>>,
}

const CATALOGUE: [&Entry; 1] = [&carter_wegman::ENTRY];

impl Entry {
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.settings.iter().chain(self.drawn).copied()
    }
}

pub fn find(name: &str) -> Option<&'static Entry> {
    CATALOGUE.into_iter().find(|entry| same_word(entry.name, name))
}

/// The name that `typed` is a slip for.
pub fn nearest(typed: &str) -> Option<&'static str> {
    let (name, edits) = problem::nearest(typed, CATALOGUE.into_iter().map(|entry| entry.name))?;
    (edits <= name.len() / 3).then_some(name)
}

/// Where `where` sets the parameter `name` of the built-in in `field`.
///
/// `hash2` takes `a2` for `a`. It shares `p` with `hash`, except against an adversary, where the
/// attacked function's `p` need not suit the universe.
pub fn index(scenario: &Scenario, field: Field, name: &str) -> Option<usize> {
    let parameters = &scenario.parameters;
    if field != Field::Hash2 {
        return parameters.index(name);
    }
    let is_shared = name == "p" && scenario.view != View::Adversary;
    parameters.index(&format!("{name}2")).or_else(|| parameters.index(name).filter(|_| is_shared))
}

/// What a built-in is made from.
pub struct Maker<'a> {
    hasher: &'a Hasher,
    values: &'a [Number],
    given: Given<'a>,
    pub rng: Rng,
}

impl<'a> Maker<'a> {
    pub fn new(hasher: &'a Hasher, values: &'a [Number], rng: Rng, given: Given<'a>) -> Self {
        Self { hasher, values, given, rng }
    }

    fn given(&self, name: &str) -> Option<&Number> {
        match (index(&self.hasher.scenario, self.hasher.field, name), self.given) {
            (Some(index), _) => self.values.get(index),
            (None, Given::Pinned(pins)) => {
                pins.get(self.hasher.drawn_names().iter().position(|drawn| drawn == name)?)
            }
            (None, _) => None,
        }
    }

    fn refuse(&self, name: &str, wanted: &str) -> Box<Problem> {
        let value = self.given(name).map(Number::to_string).unwrap_or_default();
        Problem::new(Field::Where, format!("{name} = {value} must be {wanted}"))
    }

    /// The given `p`, or else one that keeps the universe's keys apart.
    pub fn modulus(&self) -> Result<Modulus> {
        match self.given("p") {
            Some(p) => p.fitting().and_then(Modulus::new).ok_or_else(|| {
                self.refuse("p", "a whole number from 2 up to the limit of 2^127 − 1")
            }),
            None => Ok(self.hasher.scenario.prime),
        }
    }

    /// The given value of `name`, mod `p`.
    pub fn residue(&self, name: &str, p: Modulus) -> Result<Option<u128>> {
        let residue = |value: &Number| value.apply(Binary::Mod, &p.get().into()).ok()?.fitting();
        self.given(name)
            .map(|value| residue(value).ok_or_else(|| self.refuse(name, "a whole number")))
            .transpose()
    }
}

/// A built-in's definition as a formula, so that it is typeset and worked like any other.
pub struct Definition {
    formula: Formula,
    values: Vec<Number>,
    budget: Budget,
}

impl Definition {
    pub fn new(text: &str, parameters: &[(&str, u128)]) -> Self {
        let names: Vec<Rc<str>> = parameters.iter().map(|&(name, _)| name.into()).collect();
        let Ok(formula) = Formula::read(Source::new(Field::Hash, text), text, Role::Hash, &names)
        else {
            unreachable!("each definition is read by a test")
        };
        Self {
            formula,
            values: parameters.iter().map(|&(_, value)| value.into()).collect(),
            budget: Budget::new(Field::Hash),
        }
    }

    pub fn reading(&self) -> Math {
        self.formula.reading(&Values::new(1, &self.values, &self.budget))
    }

    pub fn working(&self, call: &str, k: i128, m: usize) -> Result<String> {
        let values =
            Values { key: &Number::Small(k), ..Values::new(m, &self.values, &self.budget) };
        Ok(format!("{call} = {}", self.formula.working(&values)?))
    }
}
