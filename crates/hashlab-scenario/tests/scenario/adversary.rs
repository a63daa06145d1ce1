use crate::*;
use std::collections::BTreeSet;

fn chosen(fields: &str) -> Vec<u64> {
    list(&run(&format!("view: adversary\n{fields}"))["keys"]).iter().map(number).collect()
}

#[test]
fn the_keys_are_distinct_and_share_a_slot() {
    let keys = chosen("m: 13\nhash: (k*k + k/7) mod m\nuniverse: 100..999\nn: 20");
    assert_eq!(keys.iter().collect::<BTreeSet<_>>().len(), 20);
    assert!(keys.iter().all(|key| (100..=999).contains(key)));
    assert_eq!(keys.iter().map(|k| (k * k + k / 7) % 13).collect::<BTreeSet<_>>().len(), 1);
}

#[test]
fn too_small_a_universe_gives_its_fullest_slot() {
    assert_eq!(chosen("m: 10\nhash: k*k\nuniverse: 0..11\nn: 5"), [1, 9, 11]);
    assert!(notes("view: adversary\nm: 10\nuniverse: 0..11\nn: 5").contains("only 2"));
}

#[test]
fn drawing_again_keeps_the_keys() {
    let with = |draw: u32| run(&format!("view: adversary\nhash: carter-wegman\ndraw: {draw}"));
    assert_eq!(with(0)["keys"], with(1)["keys"]);
    assert_ne!(with(0)["functions"][1], with(1)["functions"][1]);
    assert_eq!(fraction(&with(0)["fixed"]["hit"]), (55, 10));
}
