use crate::problem::{Result, Source, nearest, shorten};

keywords! {
    /// The names of a scenario, in the order in which text and links give them.
    pub enum Field {
        V = "v",
        Title = "title",
        View = "view",
        Experiment = "experiment",
 Table = "table",
        Levels = "levels",
        M = "m",
        Hash = "hash",
        Hash2 = "hash2",
        Where = "where",
        Pin = "pin",
        Probe = "probe",
        Chain = "chain",
        Delete = "delete",
        Grow = "grow",
        GrowTo = "grow-to",
        GrowCheck = "grow-check",
        GrowCount = "grow-count",
        Shrink = "shrink",
        ShrinkTo = "shrink-to",
        Redraw = "redraw",
        Rehash = "rehash",
        Origin = "origin",
        Compare = "compare",
        Strings = "strings",
        Universe = "universe",
        N = "n",
        Keys = "keys", Trials = "trials", Attack = "attack",
        Rounds = "rounds",
        Pair = "pair",
        Start = "start",
        Ops = "ops",
        Practice = "practice", Topic = "topic", Controls = "controls",
        Draw = "draw",
        Seed = "seed",
        Step = "step",
    }
}

/// One of a fixed set of words.
pub trait Keyword: Copy + 'static {
    const ALL: &[Self];

    fn word(self) -> &'static str;

    fn find(text: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|keyword| same_word(keyword.word(), text))
    }
}

/// Ignores case, and takes `Robin Hood` and `robin_hood` for `robin-hood`.
pub fn same_word(word: &str, typed: &str) -> bool {
    let plain = |c: char| if matches!(c, ' ' | '_' | '–') { '-' } else { c.to_ascii_lowercase() };
    word.chars().eq(typed.chars().map(plain))
}

impl Field {
    pub fn name(self) -> &'static str {
        self.word()
    }

    /// The field that `name`, a slice of `source`, names.
    pub(crate) fn read(source: Source<'_>, name: &str) -> Result<Self> {
        Self::find(name).ok_or_else(|| {
            let likely = nearest(name, Self::ALL.iter().map(|field| field.name()));
            let likely = likely.map_or("ops", |found| found.0);
            source.fault(
                name,
                format!("there is no field “{}”; did you mean “{likely}”?", shorten(name)),
            )
        })
    }

    pub(crate) fn holds_formulas(self) -> bool {
        matches!(self, Self::Hash | Self::Hash2 | Self::Probe | Self::Where)
    }
}
