//! Files in the shapes that courses and tools use: each is read right, or warned of, or refused.

use ltsdist::document::{Document, Reader};
use ltsdist::{Distance, Lts, Options, solve};
use serde::Deserialize;

use crate::reading::{assert_read, assert_refused, assert_warned, drawing, read};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    file: String,
    text: String,
    encoding: Option<String>,
    against: Option<String>,
    expect: Outcome,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Outcome {
    value: Option<String>,
    warning: Option<String>,
    refusal: Option<String>,
}

/// Encodes a `text` that has only ASCII and the Russian letters А to я.
fn windows_1251(text: &str) -> Vec<u8> {
    let code = |c: char| if c.is_ascii() { u32::from(c) } else { u32::from(c) - 0x410 + 0xC0 };
    text.chars().map(|c| code(c).try_into().expect("a Russian letter")).collect()
}

fn warnings(bytes: &[u8]) -> String {
    let mut reader = Reader::default();
    reader.read("", bytes).expect("a good file");
    reader.warnings.iter().map(ToString::to_string).collect()
}

#[test]
fn every_case_has_its_outcome() {
    let mut options = Options::default();
    options.distance = Distance::Discrete;
    let lines: Vec<_> = include_str!("../cases/files.jsonl").lines().collect();
    assert_eq!(lines.len(), 29);
    for line in lines {
        let Case { file, text, encoding, against, expect } = serde_json::from_str(line).unwrap();
        let bytes = match encoding.as_deref() {
            None => text.into_bytes(),
            Some("cp1251") => windows_1251(&text),
            Some(other) => panic!("{other}"),
        };
        for name in [&*file, ""] {
            let mut reader = Reader::default();
            let system = reader.read_lts(name, &bytes);
            if let Some(word) = &expect.refusal {
                let error = system.expect_err(&file);
                assert!(error.cause.contains(word), "{file}: {error}");
                continue;
            }
            let system = system.unwrap_or_else(|error| panic!("{file}: {error}"));
            let other = against
                .as_ref()
                .map_or(system.clone(), |text| Lts::read("", text.as_bytes()).unwrap());
            let value = solve(&system, &other, &options).unwrap().value().to_string();
            assert_eq!(Some(value), expect.value, "{file}");
            match (&expect.warning, &reader.warnings[..]) {
                (None, []) => {}
                (Some(word), [warning]) if warning.cause.contains(word) => {}
                (_, warnings) => panic!("{file}: {warnings:?}"),
            }
        }
    }
}

#[test]
fn aut_has_unordered_multi_actions_and_an_error_state() {
    assert_read(
        "a.aut",
        &[
            (
                "des (0,2,1)\n(0,\"b(x|y)|a\",0)\n(0,\"y | x\",0)",
                "initial 0; 0 -a|b(x|y)-> 0; 0 -y | x-> 0",
            ),
            ("des (0,2,2)\n(0,a,-1)\n(0,b,1)", "initial 0; 0 -a-> ERROR; 0 -b-> 1"),
        ],
    );
}

#[test]
fn fsm_files_read_as_mcrl2_writes_them() {
    assert_read(
        "a.fsm",
        &[
            ("---\n---\n1 3 \"b|a\"", "initial 1; 1 -a|b-> 3; 2"),
            ("---\n---", "initial 1"),
            ("s(2) S \"accept\" \"wait\"\n---\n0\n---", "initial \"1: accept\""),
            ("---\n0\n---\n1 1 \"a\" \"ok\"", "initial 1; 1 -a / ok-> 1"),
            (
                "n(0) Nat\nf(2) D -> E \"x\" \"y\"\n---\n7 1\n7 0\n---\n2 1 \"a\"\n---\n2",
                "initial \"2: x\"; \"2: x\" -a-> \"1: y\"",
            ),
        ],
    );
    assert_refused(
        "a.fsm",
        &[
            ("b(1) B \"x\"\n---\n0", "3:2: expected parameters, states and transitions"),
            ("b(2) B \"x\"\n---\n---", "1:3: the parameter announces 2 values but has 1"),
            ("b(1) B \"x\"\n---\n1\n---", "3:1: the parameter has no value 1"),
            ("b(1) B \"x\"\n---\n0 0\n---", "3:1: expected 1 values"),
            ("b(1) B \"x\"\n---\n0\n---\n1 2 \"a\"", "5:3: there is no state 2"),
            ("---\n---\n0 1 \"a\"", "3:1: there is no state 0"),
            ("---\n---\n1 [1 1/2 2 1/2] \"a\"", "3:3: ‘[1 1/2 2 1/2]’ is a probabilistic target"),
            ("---\n---\n1 1 \"a", "3:6: the label's quotation mark is never closed"),
            ("---\n---\n1 999999999 \"a\"", "3:3: at most 250000 states"),
        ],
    );
}

#[test]
fn learnlibs_fsm_marks_accepting_states() {
    assert_warned(
        "",
        &[("label(2) label \"reject\" \"accept\"\n---\n1\n---", "3:1: accepting states")],
    );
}

fn jflap(kind: &str, body: &str) -> String {
    format!("<structure><type>{kind}</type>\n{body}<state id=\"0\"><initial/></state></structure>")
}

fn jflap_loop(fields: &str) -> String {
    format!("<transition><from>0</from><to>0</to>{fields}</transition>")
}

#[test]
fn jflap_files_keep_their_layout_and_their_empty_moves() {
    let sample = include_str!("../samples/cafe.jff");
    let system = "initial idle; idle -pay:2.5-> paid; paid -café-> \"in use\"; paid -refund:-1/2-> idle; \"in use\" -tau-> idle";
    let mealy = jflap("mealy", &jflap_loop("<read>&lt;</read><transout><![CDATA[&]]></transout>"));
    assert_read("a.jff", &[(sample, system), (&mealy, "initial q0; q0 -< / &-> q0")]);
    let places = drawing("", sample).states.into_iter().map(|state| (state.x, state.y, state.auto));
    assert!(places.eq([(100., 100., false), (300., 100., false), (200., 250., false)]));

    let marked = [
        (jflap("fa", "<state id=\"1\"><final/></state>"), "2:16: accepting", "q1 -accepting-> q1"),
        (
            jflap("moore", "<state id=\"1\"><output>x</output></state>"),
            "2:16: the outputs",
            "q1 -output(x)-> q1",
        ),
        (
            jflap("fa", &jflap_loop("<read>[a-b]</read>")),
            "2:2: an edge that seems",
            "q0 -a-> q0; q0 -b-> q0",
        ),
    ];
    for (text, warning, transitions) in marked {
        assert_warned("", &[(&text, warning)]);
        assert_eq!(read("", &text, true), (format!("initial q0; {transitions}"), vec![]));
    }
    assert_warned(
        "a.jff",
        &[
            (&jflap("fa", &jflap_loop("<input>a</input>")), "2:38: this ‘input’ is left out"),
            (&jflap("fa", &jflap_loop("<read>a</read><read/>")), "2:38: this ‘read’ is left out"),
        ],
    );
    assert_refused(
        "a.jff",
        &[
            (&jflap("pda", ""), "1:13: this file of JFLAP is a pushdown automaton"),
            (&jflap("fa", "<state id=\"0\"/>"), "2:17: two states have the id ‘0’"),
            (
                &jflap("fa", "<transition><from>0</from><to>7</to></transition>"),
                "2:2: there is no state with the id ‘7’",
            ),
            (
                "<structure><type>fa</type><state id=\"0\"/></structure>",
                "1:1: there is no initial state",
            ),
            ("<structure><type>fa</type>", "1:2: ‘structure’ is never closed"),
            ("<structure><type>fa</typ>", "1:22: expected the end of ‘type’"),
            ("<structure>\n<a b>", "2:4: expected well-formed XML"),
            (
                "<structure><state><id>0</id></state></structure>",
                "1:1: this is the format of JFLAP 8",
            ),
            ("<svg/>", "1:1: this XML is not a ‘.jff’"),
            (&"<a>".repeat(100_000), "1:302: elements may nest at most 100"),
        ],
    );
}

#[test]
fn another_tools_language_is_refused_by_name() {
    assert_refused(
        "",
        &[
            ("act a; proc P = a.P; init P;", "1:1: this is an mCRL2 specification; generate"),
            ("% a clock\nact tick;\nproc P = tick.P;\ninit P;", "1:1: this is an mCRL2"),
            ("const N = 2\nC[i:0..N] = (up -> C[i+1]\n  | down -> C[i-1]).", "1:1: this is FSP"),
            ("/** A lamp\n */\nLAMP\n  = (on\n  -> LAMP).", "1:1: this is FSP"),
            ("property QUIET = STOP + {ring}.", "1:1: this is FSP"),
            (
                "clock x;\nprocess P() { state a; init a; }\nsystem P;",
                "1:1: this is a model of UPPAAL",
            ),
            ("<!DOCTYPE html><html><br></html>", "1:1: this is a web page"),
        ],
    );
    assert_refused(
        "a.xta",
        &[("process P() { state a; init a; }", "1:1: this is a model of UPPAAL")],
    );
    assert_refused("a.mcrl2", &[("init delta;", "1:1: this is an mCRL2")]);
    assert_refused("a.csp", &[("P = a -> P", "1:1: this is CSP")]);
    assert_read("a.txt", &[("init act\nact -a-> proc", "initial act; act -a-> proc")]);
}

#[test]
fn text_that_may_be_decoded_wrongly_gets_a_warning() {
    let label = |bytes: &[u8]| warnings(&[b"s -", bytes, b"-> t"].concat());
    for western in
        [&b"caf\xe9"[..], b"gr\xf6\xdfe", b"a\xe7\xe3o \xe0 5\x80", b"\x93x\x94y"[1..].as_ref()]
    {
        assert_eq!(label(western), "");
    }
    // Russian, a Greek letter, Polish and Japanese.
    for other in [&windows_1251("да")[..], b"\xe1", b"wy\xb3\xb9cz", b"\x8aJ\x82\xad"] {
        assert!(
            label(other).ends_with("does not look Western; save the file as UTF-8"),
            "{other:?}"
        );
    }
    assert!(
        warnings(b"\xef\xbb\xbfs -caf\xe9-> t")
            .starts_with("1:4: ‘caf\u{fffd}’ has bytes that are no")
    );
}

#[test]
fn unknown_fields_of_a_document_are_named() {
    let json = Document::default().to_json();
    assert_eq!(warnings(json.as_bytes()), "");
    let json =
        json.replace("\"lambda\"", "\"lamda\"").replace("\"states\"", "\"final\":[],\"states\"");
    assert!(
        warnings(json.as_bytes()).ends_with("unknown fields are left out: ‘final’ and ‘lamda’")
    );
}

#[test]
fn the_json_of_other_tools_is_refused_with_a_way_forward() {
    let advice = "1:1: this JSON is neither a document of ltsdist nor a project of CAAL; export";
    for name in ["a.json", ""] {
        for text in [r#"{"nodes": [], "links": []}"#, r#"{"version": "1.0"}"#, r#"[{"from": 1}]"#] {
            assert_refused(name, &[(text, advice)]);
        }
    }
    assert_refused("a.json", &[("// mine\n{}", "1:1: expected a value of JSON, found ‘// mine’")]);
}
