//! The contestants. The native benchmark and the one in the browser run this same code.

use hashlab_core::verify::{Matrix, Pairs};
use hashlab_core::{
    Deletion, Map, Open, Seed, Silent, WordHash, WordTable, perfect::WordSet, probe::Linear,
};
use std::num::NonZeroUsize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Clone, Copy, Debug)]
pub enum Contestant {
    Perfect,
    Linear,
    /// The general table, which the page animates.
    Open,
    Hashbrown,
}

enum Built {
    Perfect(WordSet<u32>),
    Linear(WordTable<u32>),
    Open(Open<u32, (), WordHash, Linear>),
    Hashbrown(hashbrown::HashSet<u32>),
}

/// Distinct random keys, and searches of which a random half miss.
#[wasm_bindgen]
pub struct Course {
    keys: Vec<u32>,
    searches: Vec<u32>,
}

#[wasm_bindgen]
pub struct Table(Built);

#[wasm_bindgen]
impl Course {
    /// The keys have 30 bits, so that JavaScript keeps them as small integers, its fastest case.
    #[wasm_bindgen(constructor)]
    pub fn new(n: usize, searches: usize) -> Self {
        let (mut rng, mut seen) = (Seed::new(1).rng(), hashbrown::HashSet::new());
        let draws = std::iter::repeat_with(|| u32::try_from(rng.below(1 << 30)).unwrap());
        let mut keys: Vec<u32> = draws.filter(|&key| seen.insert(key)).take(2 * n).collect();
        let searches = (0..searches).map(|_| keys[rng.below(2 * n)]).collect();
        keys.truncate(n);
        Self { keys, searches }
    }

    pub fn keys(&self) -> Vec<u32> {
        self.keys.clone()
    }

    pub fn searches(&self) -> Vec<u32> {
        self.searches.clone()
    }

    pub fn build(&self, contestant: Contestant, seed: u32) -> Table {
        let seed = Seed::new(seed.into());
        let (m, hash) =
            (NonZeroUsize::new(2 * self.keys.len()).unwrap(), WordHash::draw(&mut seed.rng()));
        Table(match contestant {
            Contestant::Perfect => Built::Perfect(WordSet::build(&self.keys, seed).unwrap()),
            Contestant::Hashbrown => Built::Hashbrown(self.keys.iter().copied().collect()),
            Contestant::Linear => {
                let mut table = WordTable::new(m, hash);
                for &key in &self.keys {
                    table.insert(key);
                }
                Built::Linear(table)
            }
            Contestant::Open => {
                let mut table = Open::new(m, hash, Linear, Deletion::Shift).unwrap();
                for &key in &self.keys {
                    let Ok(_) = table.insert(key, (), &mut Silent);
                }
                Built::Open(table)
            }
        })
    }

    /// How many of the searches succeed.
    pub fn search(&self, table: &Table) -> usize {
        match &table.0 {
            Built::Perfect(set) => self.count(|key| set.search(key, &mut Silent).is_some()),
            Built::Linear(table) => self.count(|key| table.contains(key)),
            Built::Open(table) => self.count(|key| table.search(&key, &mut Silent) != Ok(None)),
            Built::Hashbrown(set) => self.count(|key| set.contains(&key)),
        }
    }
}

impl Course {
    #[inline(never)]
    fn count(&self, is_found: impl Fn(u32) -> bool) -> usize {
        self.searches.iter().filter(|&&key| is_found(key)).count()
    }
}

/// The slot that each function of a family gives each key.
#[wasm_bindgen]
pub struct Family(Matrix);

#[wasm_bindgen]
impl Family {
    #[wasm_bindgen(constructor)]
    pub fn new(rows: &[u8], keys: usize, m: u32) -> Self {
        let mut matrix = Matrix::new(keys, m);
        rows.chunks(keys).for_each(|row| matrix.push(row.iter().map(|&slot| slot.into())));
        Self(matrix)
    }

    /// The most functions under which any pair collides.
    pub fn worst(&self) -> usize {
        Pairs::new(&self.0).worst().map_or(0, |pair| pair.collisions)
    }
}
