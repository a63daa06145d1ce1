use super::*;
use hashlab_scenario::{Imported, Reading, import};

fn read(text: &str) -> Imported {
    import(text, Reading::default()).unwrap()
}

#[test]
fn every_way_to_write_a_list_gives_the_same_keys() {
    for text in [
        "5\n28\n-19",
        "\u{feff}5\r\n\r\n28\r\n-19\r\n\r\n",
        "5\r28\r-19",
        "5\t28\t-19",
        "5; 28; -19;",
        "5，28，−19",
        "5,\u{a0}28,\u{a0}–19",
        "“5”, “28”, “-19”",
        "0x5 0x1C -0x13",
        "[5, 28, -19]",
        "[\n  5,\n  28,\n  -19\n]",
        "5, 28 and -19.",
        "5, 28, and -19",
        "5, 28,\n-19",
        "key\n5\n28\n-19",
        "Exercise 3\n\nNumbers\n5\n28\n-19",
        "name,key\nAda,5\n\"Lovelace, A.\",28\nAlan,-19",
        "sep=;\nid;score\n5;1,5\n28;2,5\n-19;3",
        "Marks 2026,,\nid,name,\n5,a,\n,,\n28,b,\n-19,c,",
        "5.0\n28.00\n-19.0",
        "```csv\nkey\n5\n28\n-19\n```",
        "id,x\n5,1\n28,1\n-19,1\nTotal,3",
    ] {
        assert_eq!(read(text).ops, "5, 28, -19", "{text:?}");
    }
    assert_eq!(each(&run("ops: 5, 28 and 19"), "key"), "5 28 19");
    assert_eq!(each(&run("ops: 5, and, 19, you and me"), "key"), "5 and 19 you and me");
}

#[test]
fn text_keys_stay_whole_and_never_become_verbs() {
    let imported = read("Ada Lovelace\ndelete\n\"a, b\"\n0..9\nZoë\nsay \"hi\"");
    let report = run(&format!("table: list\nops: {}", imported.ops));
    assert_eq!(
        report["slots"],
        serde_json::json!(["Ada Lovelace", "delete", "a, b", "0..9", "Zoë", "say \"hi\""])
    );
    assert_eq!(read("cat dog eel").keys, 3);
    assert_eq!(read("['cat', 'dog']").ops, "cat, dog");
}

#[test]
fn what_was_guessed_is_said_and_can_be_overruled() {
    let grouped = read("1,000\n2,500\n12");
    assert_eq!((grouped.ops.as_str(), grouped.thousands), ("1000, 2500, 12", Some(true)));
    assert!(grouped.notes[0].contains("1,000 was read as one number"));
    let apart = Reading { thousands: Some(false), ..Reading::default() };
    assert_eq!(import("1,000\n2,500", apart).unwrap().ops, "1, 0, 2, 500");
    assert_eq!((read("100,200,300").keys, read("100,200,300").thousands), (3, Some(false)));

    let table = "name,age\nAda,36\nAlan,\nAda,41";
    let first = read(table);
    assert_eq!(
        (first.keys, first.repeats, first.columns),
        (3, 1, vec!["name".to_owned(), "age".to_owned()])
    );
    assert!(first.notes[0].contains("Line 1 was taken for a heading"));
    let second = import(table, Reading { column: Some(2), ..Reading::default() }).unwrap();
    assert_eq!(
        (second.ops.as_str(), second.notes[1].as_str()),
        ("36, 41", "Rows with nothing in this column: 1.")
    );
    assert_eq!(
        import("x\n1\n2", Reading { has_header: Some(false), ..Reading::default() }).unwrap().keys,
        3
    );
    assert!(read("1\n2\n3\nTotal").notes[0].contains("“Total”"));
}

#[test]
fn a_number_that_is_no_key_is_refused_with_its_line() {
    for (text, cause) in [
        ("1\n\n2.5", "“2.5” in line 3 is not a whole number"),
        ("id;x\n1;a\n1,2E+15;b", "“1,2E+15” in line 3"),
        ("18446744073709551616", "past the limit"),
        (" \n", "no keys"),
        ("id,name,mark\n", "no keys"),
    ] {
        let imported = read(text);
        assert!(
            imported.fault.as_ref().is_some_and(|fault| fault.contains(cause))
                && imported.keys == 0,
            "{imported:?}"
        );
    }
}
