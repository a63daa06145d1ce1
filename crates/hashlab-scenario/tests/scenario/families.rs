use crate::*;
use proptest::prelude::*;

fn lab(fields: &str) -> Value {
    run(&format!("view: family\n{fields}"))
}

fn found(fields: &str) -> Value {
    let mut session = session(&format!("view: family\n{fields}"));
    while session.work().unwrap() < 1.0 {}
    frame(&mut session, 0)["figure"]["found"].clone()
}

fn verdict(report: &Value) -> String {
    let c = &report["c"];
    format!(
        "{} {}/{} {} {}",
        report["universal"],
        number(&c["numerator"]),
        number(&c["denominator"]),
        report["uniform"],
        report["independence"]
    )
    .replace('"', "")
}

#[test]
fn verdicts_are_those_of_the_theorems() {
    for (fields, expected) in [
        ("m: 6\nwhere: p = 17", "yes 12/17 no 0"),
        (
            "m: 6\nhash: ((a*k + b) mod p) mod m\nwhere: p = 17, a in 1..p-1, b in 0..p-1",
            "yes 12/17 no 0",
        ),
        ("m: 9\nhash: (a*k mod p) mod m\nwhere: p = 101, a in 1..p-1", "no 9/5 no 0"),
        (
            "m: 8\nhash: (a*k mod 256) >> 5\nwhere: a in 1..m-1 step 2\nuniverse: 0..255",
            "no 8/1 no 0",
        ),
        ("m: 5\nhash: constant", "no 5/1 yes 1"),
        ("m: 5\nhash: a k + b\nwhere: a in 0..4, b in 0..4\nuniverse: 0..4", "yes 1/1 yes 2"),
        ("m: 2\nhash: all-functions\nuniverse: 0..5", "yes 1/1 yes 5"),
        ("m: 2\nhash: given {0 0 0} {0 1 1} {1 0 1} {1 1 0}", "yes 1/1 yes 2"),
        ("m: 2\nhash: given a = {0 1}, b = {0 0}, c = {1 0}", "yes 1/1 no 0"),
        ("m: 3\nhash: k", "no 3/1 no 0"),
    ] {
        let report = lab(fields);
        assert_eq!(
            (verdict(&report).as_str(), &report["method"]),
            (expected, &"exact".into()),
            "{fields}"
        );
    }
}

#[test]
fn a_given_parameter_is_not_gone_through() {
    assert_eq!(number(&lab("m: 6\nwhere: p = 17, b = 0")["functions"]), 16);
}

#[test]
fn ranges_that_depend_on_each_other_are_counted() {
    assert_eq!(number(&lab("hash: a k + b\nwhere: a in 1..4, b in 1..a")["functions"]), 10);
}

#[test]
fn a_sample_is_never_a_proof() {
    for fields in [
        "universe: 0..2^64-1",
        "hash: sha-256\nuniverse: 0..7",
        "ops: cat, dog\nwhere: p = 17",
        "m: 2\nhash: all-functions\nuniverse: 0..40",
    ] {
        let report = lab(fields);
        assert_eq!(report["method"], "estimated", "{fields}");
        assert!(
            !report.to_string().contains("\"yes\"") && report["universal"] == "unknown",
            "{fields}"
        );
    }
    let bad = lab("m: 10\nhash: a*k\nwhere: a in 0..2^40\nuniverse: 0..10^9");
    assert_eq!(bad["universal"], "unlikely");
    assert!(bad["interval"][0].as_f64().unwrap() > 9.0);
}

#[test]
fn a_witness_opens_in_a_table_where_it_collides() {
    for fields in [
        "m: 9\nhash: prime-multiplicative\nwhere: p = 101",
        "m: 8\nhash: multiply-shift\nuniverse: 0..255",
        "m: 9\nhash: (a k mod p)\nwhere: p = 101, a in 1..p-1",
        "m: 2\nhash: given \"a b\" = {0 1}, 7 = {0 1}",
        "m: 7\nhash: tabulation\nops: cat, dog",
    ] {
        let found = found(fields);
        let table = run(found["worstLink"].as_str().unwrap());
        let ops = list(&table["ops"]);
        assert_eq!(
            ops.iter().map(|op| &op["key"]).collect::<Vec<_>>(),
            list(&found["report"]["worst"]["keys"]).iter().collect::<Vec<_>>()
        );
        assert_eq!(ops[0]["home"], ops[1]["home"], "{fields}");
    }
}

#[test]
fn the_proof_is_shown_for_carter_wegman_alone() {
    let proof = |formula: &str| {
        found(&format!("m: 3\nhash: {formula}\nwhere: p = 7, a in 1..p-1, b in 0..p-1\npair: 2, 5"))
            ["pair"]["proof"]
            .clone()
    };
    let expected: Vec<u64> =
        (1..7).flat_map(|a| (0..7).flat_map(move |b| [2, 5].map(|k| (a * k + b) % 7))).collect();
    assert_eq!(
        list(&proof("(b + k a) % p")["images"]).iter().map(number).collect::<Vec<_>>(),
        expected
    );
    assert!(proof("(a k k + b) mod p").is_null());
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn the_report_agrees_with_a_triple_loop(m in 1..9_u64, p in 2..20_u64, step in 1..4_u64, last in 1..15_u64) {
        let report = lab(&format!("m: {m}\nhash: (a k^2 + b k) mod {p}\nwhere: a in 0..9 step {step}, b in 1..3\nuniverse: 0..{last}"));
        let functions: Vec<(u64, u64)> = (0..=9).filter(|a| a % step == 0).flat_map(|a| (1..=3).map(move |b| (a, b))).collect();
        let collisions = |x: u64, y: u64| functions.iter().filter(|(a, b)| (a * x * x + b * x) % p % m == (a * y * y + b * y) % p % m).count() as u64;
        let most = (0..=last).flat_map(|x| (0..x).map(move |y| (x, y))).map(|(x, y)| collisions(x, y)).max().unwrap();
        let [x, y] = [0, 1].map(|at| number(&report["worst"]["keys"][at]));
        prop_assert_eq!((number(&report["functions"]), number(&report["worst"]["collisions"]), collisions(x, y)), (functions.len() as u64, most, most));
    }
}
