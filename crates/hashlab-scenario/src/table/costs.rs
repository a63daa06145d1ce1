//! A table's measured search costs, and the theory that goes with its scheme.

use super::machine::Table;
use crate::problem::Result;
use crate::report::Stats;
use hashlab_core::{probe::Probing, theory};

output! {
    pub struct Costs {
        pub keys: usize,
        pub slots: usize,
        pub tombstones: usize,
        /// Absent if measuring would pass the work limit.
        pub measured: Option<Stats>,
        pub model: Model,
        pub expected_hit: Option<f64>,
        pub expected_miss: Option<f64>,
    }

    #[derive(Copy)]
    pub enum Model {
        Chaining,
        Linear,
        /// Keys with one home share a sequence.
        Secondary,
        Uniform,
    }
}

impl Table {
    pub fn stats(&self) -> Result<Stats> {
        let homes = self.hash().homes(self.size());
        let (hit, miss) = match self {
            Self::Chained(table) => (table.hit_cost(), table.miss_cost(homes)),
            Self::Open(table) => (table.hit_cost()?, table.miss_cost(homes)?),
        };
        Ok(Stats { keys: self.keys(), hit: hit.into(), miss: miss.map(Into::into) })
    }

    pub fn costs(&self) -> Costs {
        let (keys, slots) = (self.keys(), self.size());
        let (model, expected) = match self.probe() {
            None => (Model::Chaining, theory::chaining(keys, slots)),
            Some(probe) if probe.is_linear() => {
                (Model::Linear, theory::linear_probing(keys, slots))
            }
            Some(probe) if probe.is_keyed() => {
                (Model::Uniform, theory::uniform_probing(keys, slots))
            }
            Some(_) => (Model::Secondary, theory::quadratic_probing(keys, slots)),
        };
        let measured = self.stats().ok();
        // Sorted chains end a failed search early, which the model of chaining does not allow for.
        let is_sorted = matches!(self, Self::Chained(table) if table.miss_cost(0).is_none());
        let tombstones = match self {
            Self::Open(table) => table
                .slots()
                .iter()
                .filter(|slot| matches!(slot, hashlab_core::Slot::Tombstone))
                .count(),
            Self::Chained(_) => 0,
        };
        Costs {
            keys,
            slots,
            tombstones,
            measured,
            model,
            expected_hit: expected.hit,
            expected_miss: expected.miss.filter(|_| !is_sorted),
        }
    }
}
