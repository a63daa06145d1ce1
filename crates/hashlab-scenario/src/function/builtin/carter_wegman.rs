use super::{Builtin, Definition, Entry};
use crate::formula::Math;
use crate::problem::Result;
use hashlab_core::{CarterWegman, HashFunction, KeyRef, Modulus};
use std::rc::Rc;

pub const ENTRY: Entry = Entry {
    name: "carter-wegman",
    guarantee: "Universal: two different keys collide under at most 1/m of the draws.",
    settings: &["p"],
    drawn: &["a", "b"],
    make: |maker| {
        let p = maker.modulus()?;
        let drawn = CarterWegman::draw(p, &mut maker.rng);
        let a = maker.residue("a", p)?.unwrap_or(drawn.a());
        let b = maker.residue("b", p)?.unwrap_or(drawn.b());
        Ok(Rc::new(drawn.with_a(a).with_b(b)))
    },
};

fn definition(hash: &CarterWegman) -> Definition {
    Definition::new(
        "((a k + b) mod p) mod m",
        &[("a", hash.a()), ("b", hash.b()), ("p", hash.p().get())],
    )
}

impl Builtin for CarterWegman {
    fn slot(&self, key: KeyRef<'_>, m: usize) -> usize {
        let Ok(slot) = HashFunction::slot(self, &key, m);
        slot
    }

    fn reading(&self) -> Math {
        definition(self).reading()
    }

    fn parameters(&self) -> Vec<(&'static str, String)> {
        let p = if self.p() == Modulus::MERSENNE_89 {
            "2⁸⁹ − 1".to_owned()
        } else {
            self.p().get().to_string()
        };
        vec![("a", self.a().to_string()), ("b", self.b().to_string()), ("p", p)]
    }

    fn working(&self, call: &str, key: KeyRef<'_>, m: usize) -> Result<Vec<String>> {
        let k = self.number(&key);
        let text = matches!(key, KeyRef::Text(_)).then(|| {
            format!("k = the bytes as a polynomial at x = {}, mod (2⁶¹ − 1) = {k}", self.point())
        });
        Ok(text.into_iter().chain([definition(self).working(call, k, m)?]).collect())
    }

    fn modulus(&self) -> Option<Modulus> {
        Some(self.p())
    }
}
