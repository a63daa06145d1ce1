//! A function as the page presents it.

use super::{Body, Function, Kind};
use crate::Field;
use crate::formula::{Math, Number};

output! {
    pub struct Card {
        pub field: Field,
        /// The left side, such as `h(k)`.
        pub name: String,
        pub reading: Math,
        pub parameters: Vec<Parameter>,
        /// Whether drawing again gives another function.
        pub is_drawn: bool,
        pub guarantee: Option<String>,
    }

    pub struct Parameter {
        pub name: String,
        pub value: String,
        pub is_drawn: bool,
    }
}

impl Function {
    pub fn card(&self, name: &str, m: usize) -> Card {
        Card {
            field: self.hasher.field,
            name: name.to_owned(),
            reading: match self.body() {
                Body::Formula(formula) => formula.slot_reading(&self.values(m)),
                Body::Builtin(builtin) => builtin.reading(),
            },
            parameters: self.parameters(),
            is_drawn: self.hasher.is_family(),
            guarantee: match self.hasher.kind {
                Kind::Builtin(entry) if self.hasher.is_family() => Some(entry.guarantee.to_owned()),
                _ => None,
            },
        }
    }

    pub fn parameters(&self) -> Vec<Parameter> {
        let drawn = self.hasher.drawn_names();
        let parameter = |(name, value): (&str, String)| Parameter {
            name: name.to_owned(),
            value,
            is_drawn: drawn.iter().any(|known| known == name),
        };
        match self.body() {
            Body::Builtin(builtin) => builtin.parameters().into_iter().map(parameter).collect(),
            Body::Formula(_) => {
                let all = self
                    .hasher
                    .scenario
                    .parameters
                    .names
                    .iter()
                    .zip(self.values.iter().map(Number::to_string));
                let needed =
                    all.enumerate().filter(|(index, _)| self.hasher.needed >> index & 1 == 1);
                needed.map(|(_, (name, value))| parameter((name, value))).collect()
            }
        }
    }
}
