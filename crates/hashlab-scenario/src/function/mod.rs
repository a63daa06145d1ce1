//! The `hash` and `hash2` fields: a formula or a built-in family, and one function drawn from it.

mod builtin;
mod card;
mod caveats;

pub use card::{Card, Parameter};

use crate::Field;
use crate::formula::{Binary, Formula, Given, Number, Role, Values, Variable};
use crate::keys::{Strings, label};
use crate::problem::{Problem, Result, Source, shorten};
use crate::scenario::{Scenario, Stream};
use builtin::{Builtin, Entry, Maker};
use hashlab_core::{AsKey, Family, HashFunction, Key, KeyRef, Rng, Seed};
use std::rc::Rc;

enum Kind {
    Formula(Formula),
    Builtin(&'static Entry),
}

/// What a field says: one function, or a family of them.
pub struct Hasher {
    scenario: Rc<Scenario>,
    field: Field,
    kind: Kind,
    /// The parameters of `where` that it needs, one bit each.
    needed: u64,
}

/// One function, with all its parameters chosen.
#[derive(Clone)]
pub struct Function {
    hasher: Rc<Hasher>,
    values: Rc<[Number]>,
    builtin: Option<Rc<dyn Builtin>>,
}

impl Hasher {
    pub fn read(scenario: &Rc<Scenario>, field: Field, default: &str) -> Result<Rc<Self>> {
        let source = scenario.fields.get_or(field, default);
        let parameters = &scenario.parameters;
        let kind = match builtin::find(source.text) {
            Some(entry) => Kind::Builtin(entry),
            None => Kind::Formula(read_formula(source, scenario)?),
        };
        let needed = parameters.needed(|index| match &kind {
            Kind::Formula(formula) => formula.uses(Variable::Parameter(index)),
            Kind::Builtin(entry) => {
                entry.names().any(|name| builtin::index(scenario, field, name) == Some(index))
            }
        });
        Ok(Rc::new(Self { scenario: scenario.clone(), field, kind, needed }))
    }

    /// The names of the parameters that a draw chooses, in the order in which a pin gives them.
    pub fn drawn_names(&self) -> Vec<String> {
        let parameters = &self.scenario.parameters;
        let in_where =
            parameters.drawn(self.needed).map(|index| parameters.names[index].to_string());
        match &self.kind {
            Kind::Formula(_) => in_where.collect(),
            Kind::Builtin(entry) => {
                let is_free =
                    |name: &&&str| builtin::index(&self.scenario, self.field, name).is_none();
                in_where
                    .chain(entry.drawn.iter().filter(is_free).map(|name| (*name).to_owned()))
                    .collect()
            }
        }
    }

    pub fn is_family(&self) -> bool {
        !self.drawn_names().is_empty()
    }

    /// The function that the scenario's seed picks. The formulas of one table share `where`.
    pub fn function(self: &Rc<Self>, m: usize) -> Result<Function> {
        let own = if self.field == Field::Hash2 { Stream::Hash2 } else { Stream::Hash };
        self.bind(m, self.scenario.stream(Stream::Where), self.scenario.stream(own), Given::Nothing)
    }

    /// A function whose parameters, those of `where` too, are independent of every other's.
    pub fn independent(
        self: &Rc<Self>,
        m: usize,
        seed: Seed,
        given: Given<'_>,
    ) -> Result<Function> {
        self.bind(m, seed.child(0), seed.child(1), given)
    }

    pub fn bind(
        self: &Rc<Self>,
        m: usize,
        for_where: Seed,
        own: Seed,
        given: Given<'_>,
    ) -> Result<Function> {
        let Scenario { parameters, budget, .. } = &*self.scenario;
        let values = parameters.bind(self.needed, m, for_where, given, budget)?;
        let builtin = match self.kind {
            Kind::Formula(_) => None,
            Kind::Builtin(entry) => {
                Some((entry.make)(&mut Maker::new(self, &values, own.rng(), given))?)
            }
        };
        Ok(Function { hasher: self.clone(), values, builtin })
    }
}

/// A text that is no formula may be a misspelt name.
fn read_formula(source: Source<'_>, scenario: &Scenario) -> Result<Formula> {
    Formula::read(source, source.text, Role::Hash, &scenario.parameters.names).map_err(|problem| {
        match builtin::nearest(source.text) {
            Some(name) => source.whole_fault(format!(
                "there is no function “{}”; did you mean “{name}”?",
                shorten(source.text)
            )),
            None => problem,
        }
    })
}

/// Lets the core draw from a `Hasher`.
pub struct Drawable(pub Rc<Hasher>);

impl Family for Drawable {
    type Function = Function;
    type Error = Box<Problem>;

    fn draw(&self, m: usize, rng: &mut Rng) -> Result<Function> {
        self.0.independent(m, Seed::new(rng.word()), Given::Nothing)
    }

    fn is_fixed(&self) -> bool {
        !self.0.is_family()
    }
}

impl HashFunction<Key> for Function {
    type Error = Box<Problem>;

    fn slot(&self, key: &Key, m: usize) -> Result<usize> {
        match self.body() {
            Body::Formula(formula) => {
                formula.slot(&Values { key: &self.k(key)?, ..self.values(m) })
            }
            Body::Builtin(builtin) => Ok(builtin.slot(self.input(builtin, key)?, m)),
        }
    }
}

enum Body<'a> {
    Formula(&'a Formula),
    Builtin(&'a dyn Builtin),
}

impl Function {
    fn body(&self) -> Body<'_> {
        match (&self.hasher.kind, &self.builtin) {
            (_, Some(builtin)) => Body::Builtin(&**builtin),
            (Kind::Formula(formula), None) => Body::Formula(formula),
            (Kind::Builtin(_), None) => unreachable!("`bind` makes the built-in"),
        }
    }

    pub fn hasher(&self) -> &Rc<Hasher> {
        &self.hasher
    }

    pub fn formula(&self) -> Option<&Formula> {
        match self.body() {
            Body::Formula(formula) => Some(formula),
            Body::Builtin(_) => None,
        }
    }

    pub fn values(&self, m: usize) -> Values<'_> {
        Values::new(m, &self.values, &self.hasher.scenario.budget)
    }

    /// The `k` of a formula.
    pub fn k(&self, key: &Key) -> Result<Number> {
        let scenario = &self.hasher.scenario;
        let k = scenario.strings.unwrap_or(Strings::UTF8).number(key)?;
        scenario.budget.spend(k.work())?;
        Ok(k)
    }

    /// A built-in reads a text's own bytes, unless `strings` says how to make a number of it.
    fn input<'k>(&self, builtin: &dyn Builtin, key: &'k Key) -> Result<KeyRef<'k>> {
        let scenario = &self.hasher.scenario;
        let length = if let KeyRef::Text(text) = key.as_key() { text.len() } else { 0 };
        scenario.budget.spend(4 + 4 * length)?;
        if scenario.strings.is_none() {
            return Ok(key.as_key());
        }
        let mut k = self.k(key)?;
        if let (Number::Big(_), Some(p)) = (&k, builtin.modulus()) {
            k = k.apply(Binary::Mod, &p.get().into()).unwrap_or(k);
        }
        k.fitting().map(KeyRef::Integer).ok_or_else(|| {
            Problem::new(
                Field::Strings,
                format!("“{}” becomes a number too large for this function", shorten(&label(key))),
            )
        })
    }

    /// How many slots keys can start from: `c` if the formula ends in `mod c` below m.
    pub fn homes(&self, m: usize) -> usize {
        self.formula()
            .and_then(|formula| formula.final_modulus(&self.values(m)))
            .map_or(m, |c| c.min(m))
    }

    /// The step of double hashing. A formula's is not reduced; a built-in's is kept from being 0.
    pub fn step(&self, key: &Key, m: usize) -> Result<Number> {
        match self.body() {
            Body::Formula(formula) => {
                formula.integer(&Values { key: &self.k(key)?, ..self.values(m) })
            }
            Body::Builtin(_) => Ok((1 + self.slot(key, step_choices(m))?).into()),
        }
    }

    /// The lines of arithmetic from `key` to its slot, for a function called `name`.
    pub fn working(&self, name: &str, key: &Key, m: usize) -> Result<Vec<String>> {
        let call = format!("{name}({})", shorten(&label(key)));
        let strings = self.hasher.scenario.strings;
        let mut lines = Vec::new();
        match self.body() {
            Body::Formula(formula) => {
                lines.extend(strings.unwrap_or(Strings::UTF8).working(key)?);
                let values = Values { key: &self.k(key)?, ..self.values(m) };
                lines.push(format!("{call} = {}", formula.slot_working(&values)?));
            }
            Body::Builtin(builtin) => {
                lines.extend(strings.map(|strings| strings.working(key)).transpose()?.flatten());
                lines.extend(builtin.working(&call, self.input(builtin, key)?, m)?);
            }
        }
        Ok(lines)
    }

    /// The arithmetic of [`step`](Self::step).
    pub fn step_working(&self, key: &Key, m: usize) -> Result<Vec<String>> {
        let call = format!("h₂({})", shorten(&label(key)));
        if let Some(formula) = self.formula() {
            let values = Values { key: &self.k(key)?, ..self.values(m) };
            return Ok(vec![format!("{call} = {}", formula.working(&values)?)]);
        }
        let mut lines = self.working("g", key, step_choices(m))?;
        lines.push(format!(
            "{call} = 1 + {} = {}",
            self.slot(key, step_choices(m))?,
            self.step(key, m)?
        ));
        Ok(lines)
    }
}

pub fn step_choices(m: usize) -> usize {
    m.max(2) - 1
}
