//! Says when the keys or the parameters void a family's guarantee.

use super::{Body, Function};
use crate::Field;
use crate::formula::{Binary, Number};
use crate::keys::label;
use crate::problem::{Result, shorten};
use hashlab_core::{AsKey, Key, KeyRef, Modulus};

/// Looking for two texts with one `k` is quadratic, so it covers only the first keys.
const KEYS_COMPARED: usize = 500;

impl Function {
    /// The `p` of a mod-p family.
    pub fn modulus(&self) -> Option<Modulus> {
        match self.body() {
            Body::Builtin(builtin) => builtin.modulus(),
            Body::Formula(_) => {
                let index = self.hasher.scenario.parameters.index("p")?;
                (self.hasher.needed >> index & 1 == 1)
                    .then(|| Modulus::new(self.values[index].fitting()?))?
            }
        }
    }

    /// The number that stands for `key` whatever is drawn. Text that a family reads itself has none.
    fn fixed_number(&self, key: &Key) -> Result<Option<Number>> {
        let reads_text = self.builtin.is_some() && self.hasher.scenario.strings.is_none();
        if reads_text && matches!(key.as_key(), KeyRef::Text(_)) {
            Ok(None)
        } else {
            self.k(key).map(Some)
        }
    }

    /// Why no function of the family can tell two keys apart, if there is a plain reason.
    pub fn why_inseparable(&self, one: &Key, other: &Key) -> Option<String> {
        let (x, y) = (self.fixed_number(one).ok()??, self.fixed_number(other).ok()??);
        let (one, other) = (shorten(&label(one)), shorten(&label(other)));
        if x == y {
            return Some(format!(
                "{one} and {other} both become k = {x}, so they collide under every function"
            ));
        }
        let p = Number::from(self.modulus()?.get());
        (x.apply(Binary::Mod, &p) == y.apply(Binary::Mod, &p))
            .then(|| format!("{one} and {other} differ by a multiple of p = {p}, so they collide under every function of the family"))
    }

    pub fn note_caveats<'k>(&self, keys: impl Iterator<Item = &'k Key> + Clone) -> Result<()> {
        if !self.hasher.is_family() {
            return Ok(());
        }
        let scenario = &self.hasher.scenario;
        if let Some(p) = self.modulus() {
            self.note_modulus(p, keys.clone())?;
        }
        let mut seen: Vec<(Number, &Key)> = Vec::new();
        for key in keys.take(KEYS_COMPARED) {
            let Some(k) = self.fixed_number(key)? else { continue };
            if let Some((_, twin)) = seen.iter().find(|(known, twin)| *known == k && *twin != key) {
                scenario.note(
                    Field::Strings,
                    format!("{}.", self.why_inseparable(twin, key).unwrap_or_default()),
                );
                break;
            }
            seen.push((k, key));
        }
        Ok(())
    }

    fn note_modulus<'k>(&self, p: Modulus, keys: impl Iterator<Item = &'k Key>) -> Result<()> {
        let scenario = &self.hasher.scenario;
        let shown = Number::from(p.get());
        if !p.is_prime() {
            scenario.note(
                Field::Where,
                format!(
                    "p = {shown} is not prime, so the family’s bound on collisions does not hold."
                ),
            );
        }
        // Any p consecutive integers stay distinct, so negative keys are safe where there is room.
        let least = scenario
            .universe
            .map_or(if p.get() >> 65 > 0 { i64::MIN.into() } else { 0 }, |universe| {
                universe.first.min(0)
            });
        for key in keys {
            let Some(k) = self.fixed_number(key)? else { continue };
            if k.fitting::<i128>().is_none_or(|k| k < least || k.abs_diff(least) >= p.get()) {
                let text = format!(
                    "The key {} does not fit below p = {shown}. Keys that differ by a multiple of p always collide, so the family’s bound does not cover it.",
                    shorten(&label(key))
                );
                scenario.note(Field::Where, text);
                break;
            }
        }
        Ok(())
    }
}
