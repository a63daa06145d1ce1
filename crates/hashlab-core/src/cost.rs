/// An average kept exact: `total` probes over `count` searches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    /// The probes of all the searches together.
    pub total: u64,
    /// The number of searches.
    pub count: u64,
}

impl Cost {
    pub(crate) fn add(&mut self, probes: usize) {
        self.total += probes as u64;
        self.count += 1;
    }
}
