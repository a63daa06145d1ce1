use crate::*;
use hashlab_scenario::Field;
use proptest::prelude::*;

#[test]
fn text_may_be_indented_commented_and_continued() {
    let messy =
        "\u{feff}\r\n    # a comment\r\n    TABLE: Open\r\n    M: 5\r\n    ops: 1,\r\n      6\r\n";
    assert_eq!(slots(messy), "_ 1 6 _ _");
}

#[test]
fn a_plus_in_a_link_is_a_plus() {
    assert_eq!(slots("index.html#table=open&m=7&hash=3k+4&ops=1,3,8,10"), "1 8 10 _ _ _ 3");
}

#[test]
fn a_bare_percent_sign_is_explained() {
    for hash in ["k%13", "k%7", "k%m", "(k%31)+1"] {
        assert!(refusal(&format!("index.html#hash={hash}&m=5")).cause.contains("%25"), "{hash}");
    }
}

#[test]
fn a_later_version_is_refused_before_its_fields_are() {
    for text in ["colour: red\nv: 2", "index.html#colour=red&v=2"] {
        assert!(refusal(text).cause.contains("newer hashlab"));
    }
}

#[test]
fn a_long_link_is_compressed_and_a_cut_one_is_noticed() {
    let keys: Vec<String> = (0..500).map(|key| key.to_string()).collect();
    let fields = Fields::read(&format!("ops: {}", keys.join(", "))).unwrap();
    let link = fields.link();
    assert!(link.starts_with("v=1&z=") && link.len() < fields.text().len());
    assert_eq!(each(&run(&link), "key"), keys.join(" "));
    assert!(refusal(&link[..link.len() / 2]).cause.contains("damaged"));
}

proptest! {
    #[test]
    fn text_and_links_give_back_every_value(title in "\\PC{0,40}", hash in "[ -~√²\n]{0,30}", ops in "(\\PC|\n){0,400}") {
        let mut fields = Fields::default();
        for (field, value) in [(Field::V, "1"), (Field::Seed, "7"), (Field::Title, &title), (Field::Hash, &hash), (Field::Ops, &ops)] {
            fields.set(field, value);
        }
        prop_assert_eq!(&Fields::read(&fields.text()).unwrap(), &fields);
        let link = fields.link();
        prop_assert_eq!(&Fields::read(&format!("https://example.org/#{link}")).unwrap(), &fields);
        prop_assert!(link.chars().all(|c| c.is_ascii_alphanumeric() || "-.,%&=".contains(c)));
        prop_assert!(link.ends_with(|c: char| c.is_ascii_alphanumeric()));
    }
}

#[test]
fn an_elements_text_survives_indenting_and_wrapping() {
    let clean = Fields::read("title: A hash table: nine slots\nm: 9\ncompare: {m: 13; hash: 3k}\nops: 5, \"m: 2\",\n  19").unwrap();
    for text in [
        "title: A hash table: nine slots\n    m: 9\n    compare: {m: 13; hash: 3k}\n    ops: 5, \"m: 2\",\n19",
        "# a comment\ntitle: A hash table: nine slots\nm: 9 compare: {m: 13; hash: 3k} ops: 5, \"m: 2\",\n19",
    ] {
        assert_eq!(Fields::read_loosely(text).unwrap(), clean);
    }
    assert_eq!(
        Fields::read_loosely("title: Nine m: 9 ops: 5").unwrap().text(),
        "title: Nine\nm: 9\nops: 5\n"
    );
    assert!(Fields::read_loosely("m: 9\n  tabel: open").unwrap_err().cause.contains("“table”"));
}

#[test]
fn a_control_character_in_a_formula_is_made_visible_and_survives_a_link() {
    let fields = Fields::read("hash: k\u{13}").unwrap();
    assert_eq!(Fields::read(&fields.link()).unwrap().text(), "v: 1\nhash: k\u{fffd}\nseed: 0\n");
}
