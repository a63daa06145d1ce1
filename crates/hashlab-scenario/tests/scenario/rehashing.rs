use crate::*;

/// The size that each operation leads to, or `null` where it stays.
fn sizes(fields: &str) -> String {
    each(&run(fields), "rehashed").replace("null", "-")
}

#[test]
fn weiss_rehashes_seven_slots_to_seventeen() {
    let table = "table: open\nm: 7\ngrow: load > 70%\ngrow-to: next prime\nops: 13, 15, 24, 6, 23";
    assert_eq!(slots(table), "_ _ _ _ _ _ 6 23 24 _ _ _ _ 13 _ 15 _");
    assert_eq!(
        slots(&format!("{table}\nrehash: insertion-order")),
        "_ _ _ _ _ _ 6 24 23 _ _ _ _ 13 _ 15 _"
    );
}

#[test]
fn the_threshold_is_checked_as_stated() {
    for (rule, expected) in [
        ("load > 0.5", "- - 8 -"),
        ("load ≥ 1/2", "- 8 - 16"),
        ("n >= m/2\ngrow-check: before", "- - 8 -"),
        ("0.5\ngrow-check: before", "- - - 8"),
        ("load >= 0.5\ngrow-check: ahead", "- 8 - 16"),
        ("load > 0.5\ngrow-to: 2m + 1", "- - 9 -"),
        ("load > 0.5\ngrow-to: next prime from 4n", "- - 13 -"),
    ] {
        assert_eq!(sizes(&format!("m: 4\nops: 1..4\ngrow: {rule}")), expected, "{rule}");
    }
}

#[test]
fn deletes_and_one_insert_do_not_grow_the_table_early() {
    let table = "table: open\nm: 8\ngrow: load > 1/2\nops: 0..3, delete 0..2, 5";
    assert_eq!(sizes(table), "- - - - - - - -");
    assert_eq!(sizes(&format!("{table}\ngrow-count: tombstones")), "- - - - - - - 16");
}

#[test]
fn a_table_shrinks_but_not_to_nothing() {
    assert_eq!(sizes("m: 16\nshrink: load <= 1/8\nops: 1..3, delete 1..3"), "- - - 8 4 -");
}

#[test]
fn a_failed_insert_can_grow_the_table() {
    let report = run("table: open\nm: 8\nprobe: quadratic\ngrow: failure\nops: 0 8 16 24");
    assert_eq!(
        (number(&report["m"]), report["ops"][3]["path"].to_string().as_str()),
        (16, "[8,9]")
    );
}

#[test]
fn a_rehash_that_does_not_fit_changes_nothing() {
    let report = run("table: open\nm: 5\nops: 1, 2, 3, delete 1, rehash 1");
    assert_eq!(
        (drawn(&report["slots"]).as_str(), &report["ops"][4]["outcome"]),
        ("_ † 2 3 _", &"failed".into())
    );
    assert_eq!(slots("table: open\nm: 5\nops: 1, 2, 3, delete 1, rehash 3"), "3 _ 2");
}

#[test]
fn a_rehash_keeps_drawn_parameters_where_it_can() {
    let a = |fields: &str, ops: &str| {
        run(&format!("m: 50\n{fields}\nops: {ops}"))["functions"][0]["parameters"][0]["value"]
            .clone()
    };
    for fields in ["hash: carter-wegman", "hash: a k\nwhere: a in 30..m\nseed: 1"] {
        assert_eq!(a(fields, "1"), a(fields, "1, rehash 1000"));
    }
    assert!(number(&a("hash: a k\nwhere: a in 1..m\nseed: 1", "rehash 2")) <= 2);
}

#[test]
fn a_table_that_degenerates_draws_a_new_function() {
    let table =
        |ops: &str| run(&format!("m: 1000\nhash: constant\nredraw: collisions > 2\nops: {ops}"));
    assert_eq!(each(&table("1..4"), "rehashed"), "null null null 1000");
    assert_ne!(table("1..3")["functions"], table("1..4")["functions"]);
    assert!(refusal("redraw: 3").cause.contains("fixed function"));
}
