use crate::*;

const FIGURE: &str = "table: perfect\nm: 9\nhash: ((3k + 42) mod 101) mod 9\nwhere: p = 101";

#[test]
fn clrs_figure_11_6_with_seven_keys() {
    let table = slots(&format!(
        "{FIGURE}\npin: 2 = (4, 10, 18), 7 = (9, 23, 88)\nops: 10 22 37 40 60 70 75"
    ));
    assert_eq!(table, "[10] [] [60 75 _ _] [] [] [70] [] [40 _ _ 37 _ _ _ _ 22] []");
}

#[test]
fn clrs_figure_11_6_with_nine_keys() {
    let pins = "pin: 0 = (1, 0, 0), 2 = (9, 10, 18), 5 = (1, 0, 0), 7 = (16, 23, 88)";
    let report = run(&format!("{FIGURE}\n{pins}\nops: 10 22 37 40 52 60 70 72 75, search 75"));
    assert_eq!(drawn(&report["slots"][2]), "_ _ _ 60 72 _ _ 75 _");
    assert_eq!(drawn(&report["slots"][7]), "_ _ _ 40 _ _ _ _ 52 22 _ _ _ _ 37 _");
    assert_eq!(report["ops"][9]["path"].to_string(), "[2,7]");
}

#[test]
fn any_set_gets_square_tables_and_two_probes() {
    let long = "x".repeat(300);
    let awkward =
        format!("0, -1, 2^64-1, -2^63, 2^63, 2^61-1, \"\", \"0\", a, aa, {long}a, {long}b");
    for (keys, n) in [(awkward.as_str(), 12), ("0..199", 200), ("7", 1)] {
        for seed in 0..20 {
            let report = run(&format!(
                "table: perfect\nseed: {seed}\nops: {keys}, search {{{keys}}}, search b"
            ));
            let tables = list(&report["slots"]);
            let held = |table: &Value| list(table).iter().filter(|cell| !cell.is_null()).count();
            assert!(tables.iter().all(|table| list(table).len() == held(table).pow(2)));
            assert!(tables.iter().map(|table| list(table).len()).sum::<usize>() < 4 * n);
            assert_eq!(each(&report, "outcome").matches("found").count(), n);
            assert!(list(&report["ops"]).iter().all(|op| list(&op["path"]).len() <= 2));
        }
    }
}

#[test]
fn no_keys_need_no_slots() {
    let report = run("table: perfect\nops: search 1");
    assert_eq!(
        (drawn(&report["slots"]).as_str(), each(&report, "outcome").as_str()),
        ("", "absent")
    );
}

#[test]
fn one_level_has_n_squared_slots() {
    let report = run("table: perfect\nlevels: 1\nops: 1..6, search 3");
    assert_eq!((list(&report["slots"]).len(), number(&report["ops"][6]["probes"])), (36, 1));
}

#[test]
fn a_build_that_cannot_succeed_says_why() {
    for (fields, reason) in [
        ("where: p = 101\nops: 1, 102", "multiple of p"),
        ("strings: sum\nops: stop, pots", "both become"),
        ("m: 1\nops: 1..9", "more slots"),
        ("m: 1\nhash: 0\npin: 0 = (4, 0, 0)\nops: 1, 2", "pinned"),
        ("ops: 1, delete 1", "static"),
    ] {
        let cause = refusal(&format!("table: perfect\n{fields}")).cause;
        assert!(cause.contains(reason), "{cause}");
    }
}
