//! What the readers of `.aut` files, tables and documents accept, and what they say about the rest.

use ltsdist::document::Document;
use ltsdist::{Distance, Lts, Table};
use proptest::prelude::*;

const VERSION_1: &str = include_str!("../released/0.1.0/document.json");

fn transitions(text: &str) -> Vec<String> {
    let lts = Lts::from_aut(text).expect("a well-formed system");
    let all = (0..).map_while(|number| lts.transition(number));
    all.map(|step| format!("{} {} {}", step.from, step.label, step.to)).collect()
}

#[test]
fn aut_files_read_as_they_occur() {
    let expected = ["1 r(d1, true) 0", "0 G !\"x\" | y 1", "0 G !\"x\" | y 1"];
    let tidy =
        "des (1,3,2)\n(1,\"r(d1, true)\",0)\n(0,\"G !\"x\" | y\",1)\n(0,\"G !\"x\" | y\",1)\n";
    let untidy = "\u{feff}\r\nDES( 1 ,\t3, 2 )   \r\n\r\n ( 1 , r(d1, true) , 0 )\r\n\
                  (0,“G !\"x\" | y”,1)\r(0,\tG !\"x\" | y,1)\u{4}";
    assert_eq!(transitions(tidy), expected);
    assert_eq!(transitions(untidy), expected);
    assert_eq!(Lts::from_aut(untidy).unwrap().initial(), 1);
}

#[test]
fn a_broken_aut_file_gets_its_place_and_cause() {
    let faults = [
        ("", "1:1: the file is empty"),
        ("digraph {}", "1:1: expected the header"),
        (
            "des (0,2,2)\n(0,a,1)",
            "1:8: the header announces 2 transitions but the file has 1; it may be truncated",
        ),
        ("des (0,0,2)\n(0,a,1)", "1:8: the header announces 0 transitions but the file has 1"),
        ("des (0,1,2)\n(0,\"a", "2:6: the line does not end in ‘)’"),
        ("des (0,1,2)\n(0,\"a,1)", "2:4: the label's quotation mark is never closed"),
        ("des (0,1,2)\n(0,,1)", "2:4: the label is missing"),
        ("des (0,1,2)\n\n(0,é,2)", "3:6: there is no state 2"),
        ("des (2,0,2)", "1:6: there is no state 2"),
        ("des (0,1,2)\n(-1,a,1)", "2:2: ‘-1’ is not a whole number"),
        ("des (0,1,3)\n(0,a,1 1/2 2)", "2:6: ‘1 1/2 2’ is a probabilistic target"),
        ("des (0,1,2)\n(0,a:1/0,1)", "2:4: ‘1/0’ divides by zero"),
        ("des (0,0,4000000000)", "1:10: at most 50000000 states"),
        ("des (0,0,99999999999999999999999)", "1:10: ‘99999999999999999999999’ is too large"),
    ];
    for (text, start) in faults {
        let message = Lts::from_aut(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn a_table_may_use_any_usual_separator() {
    let expected = Table::from_csv("\"f(a,b)\",c,0.5\nc,d,inf").unwrap();
    let spellings = [
        "Left;Right;Distance\r\nf(a,b);c;0,5\r\n;;\r\nc;d;∞\r\n",
        "Drinks\n\nDistance,Right label,Left label\n0,5,c,\"f(a,b)\"\ninf,d,c",
        "f(a,b)\tc\t1/2\n\nc\t\"d\"\tinf\nc\td\tinf",
    ];
    for text in spellings {
        assert_eq!(Table::from_csv(text).unwrap(), expected);
    }
}

#[test]
fn a_broken_table_gets_its_place_and_cause() {
    let faults = [
        ("a,b", "1:1: expected three fields: left label, right label, distance"),
        (",b,1", "1:1: expected three fields: left label, right label, distance"),
        ("a,b,far", "1:5: ‘far’ is not a number like 0.9 or 1/2"),
        ("a,b,-1", "1:5: the distance from ‘a’ to ‘b’ cannot be negative"),
        ("a,a:0,1", "1:7: the distance from ‘a’ to ‘a:0’ must be 0, as they are the same label"),
        ("a,b,1\na,b,2", "2:5: the distance from ‘a’ to ‘b’ is already 1"),
    ];
    for (text, message) in faults {
        assert_eq!(Table::from_csv(text).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_document_of_version_1_opens_whole() {
    let document = Document::from_json(VERSION_1).unwrap();
    assert_eq!(document.settings.distance, Distance::Discounted);
    assert_eq!(document.right.transitions[1].label, "train:58");
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&document.to_json()), json(VERSION_1));
    let squeezed = |text: &str| text.replace(char::is_whitespace, "");
    assert_eq!(squeezed(&document.to_json()), squeezed(VERSION_1), "the fields keep their order");
}

#[test]
fn silent_steps_make_a_document_version_2() {
    let plain = Document::from_json(VERSION_1).unwrap();
    let [mut weak, mut hiding] = [plain.clone(), plain];
    weak.settings.weak = true;
    hiding.settings.hide = vec!["close".into()];
    for (document, field) in [(weak, r#""weak":true"#), (hiding, r#""hide":["close"]"#)] {
        let json = document.to_json();
        assert!(json.starts_with(r#"{"format":"ltsdist","version":2,"#) && json.contains(field));
        assert_eq!(Document::from_json(&json), Ok(document));
    }
}

#[test]
fn a_damaged_or_newer_document_is_refused() {
    let faults = [
        ("\"version\": 1", "\"version\": 4", "3:3: this document has version 4"),
        ("\"ltsdist\"", "\"other\"", "2:3: a document has \"format\": \"ltsdist\""),
        ("\"to\": 2", "\"to\": 7", "5:3: the left system refers to state 7"),
        ("\"x\": 0.0", "\"x\": 1e300", "5:3: the left system places ‘s0’ beyond"),
        ("\"9/10\"", "\"2\"", "34:17: λ must be at least 0 and below 1, not ‘2’"),
    ];
    for (good, bad, start) in faults {
        let message = Document::from_json(&VERSION_1.replace(good, bad)).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn a_damaged_file_is_read_or_refused_at_a_place_within_it(
        sample in prop::sample::select(vec!["des (0,2,2)\n(0,\"é:1/2\",1)\n(1,b,0)", "a;\"b\";0,5\nb,é,inf", VERSION_1]),
        place: prop::sample::Index,
        removed in 0..4_usize,
        inserted in "[(),\"“/:.;é0-9 \r\n\\\\{}-]{0,3}",
    ) {
        let mut text: Vec<char> = sample.chars().collect();
        let start = place.index(text.len());
        text.splice(start..text.len().min(start + removed), inserted.chars());
        let text = String::from_iter(text);
        let errors = [Lts::from_aut(&text).err(), Table::from_csv(&text).err(), Document::from_json(&text).err()];
        for error in errors.into_iter().flatten() {
            prop_assert!((1..=text.split(['\n', '\r']).count()).contains(&error.line), "{error}");
            prop_assert!((1..=text.len() + 1).contains(&error.column), "{error}");
        }
    }
}
