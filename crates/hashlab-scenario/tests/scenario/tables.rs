use crate::*;
use proptest::prelude::*;

const CLRS_KEYS: &str = "table: open\nm: 11\nops: 10, 22, 31, 4, 15, 28, 17, 88, 59";

#[test]
fn clrs_exercise_11_2_2() {
    let ops = "m: 9\nops: 5, 28, 19, 15, 20, 33, 12, 17, 10";
    assert_eq!(slots(ops), "[] [10 19 28] [20] [12] [] [5] [33 15] [] [17]");
    assert_eq!(
        slots(&format!("{ops}\nchain: tail")),
        "[] [28 19 10] [20] [12] [] [5] [15 33] [] [17]"
    );
    assert_eq!(
        slots(&format!("{ops}\nchain: sorted")),
        "[] [10 19 28] [20] [12] [] [5] [15 33] [] [17]"
    );
}

#[test]
fn clrs_exercise_11_4_1() {
    assert_eq!(slots(CLRS_KEYS), "22 88 _ _ 4 15 28 17 59 31 10");
    assert_eq!(slots(&format!("{CLRS_KEYS}\nprobe: h + i + 3i²")), "22 _ 88 17 4 _ 28 59 15 31 10");
    assert_eq!(slots(&format!("{CLRS_KEYS}\nprobe: double")), "22 _ 59 17 4 15 28 88 _ 31 10");
}

#[test]
fn averages_are_those_of_the_2010_postgraduate_exam() {
    let report = run("table: open\nm: 10\nhash: 3k mod 7\nops: 7, 8, 30, 11, 18, 9, 14");
    assert_eq!(
        (fraction(&report["stats"]["hit"]), fraction(&report["stats"]["miss"])),
        ((12, 7), (18, 7))
    );
    assert_eq!(each(&report, "probes"), "1 1 1 1 3 3 2");
    assert_eq!(each(&report, "collisions"), "0 0 0 0 2 2 1");
}

#[test]
fn a_miss_has_no_average_where_the_key_decides_it() {
    assert!(run(&format!("{CLRS_KEYS}\nprobe: double"))["stats"]["miss"].is_null());
    assert!(run("chain: sorted\nops: 1, 12")["stats"]["miss"].is_null());
}

#[test]
fn a_tombstone_hides_no_duplicate() {
    let table = slots("table: open\nm: 29\nops: 1, 30, delete 1, 30");
    assert!(table.starts_with("_ † 30 _"));
    assert_eq!(table.matches("30").count(), 1);
}

#[test]
fn a_shift_wraps_past_the_end() {
    assert_eq!(
        slots("table: open\nm: 5\ndelete: shift\nops: 3, 8, 13, 1, 18, delete 3"),
        "18 1 _ 8 13"
    );
}

#[test]
fn a_search_in_a_full_table_ends() {
    let report = run("table: open\nm: 3\nops: 0..3, search 4");
    assert_eq!(each(&report, "outcome"), "inserted inserted inserted failed absent");
    assert_eq!(report["ops"][4]["path"].to_string(), "[1,2,0]");
}

#[test]
fn shifting_takes_any_spelling_of_linear_probing_and_no_other_sequence() {
    for probe in ["linear", "(h + i) mod m", "h(k, i) = (k + i) mod 11"] {
        let text = format!("table: open\nprobe: {probe}\ndelete: shift\nops: 0, 11, delete 0");
        assert!(slots(&text).starts_with("11 _"), "{probe}");
    }
    assert!(refusal("table: open\nprobe: h + 2i\ndelete: shift").cause.contains("linear probing"));
}

proptest! {
    #[test]
    fn a_named_sequence_equals_its_formula(m in 2_u32..20, seed: u32) {
        for (name, formula) in [
            ("linear", "h + floor(i)"),
            ("quadratic", "h + i*i"),
            ("triangular", "h + (i*i + i)/2"),
            ("alternating", "h - (-1)^i * ((i + 1)/2)^2"),
            ("double", "h + i*(1 + k mod (m - 1))"),
        ] {
            let with = |probe| run(&format!("table: open\nm: {m}\nprobe: {probe}\nseed: {seed}\nops: random 20"));
            prop_assert_eq!(&with(name)["ops"], &with(formula)["ops"], "{}", name);
        }
    }
}
