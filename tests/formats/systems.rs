//! CSV, the text notation and plain CCS: what they accept and refuse. And what each writer writes.

use ltsdist::document::{self, Arrow, Drawing};
use ltsdist::unstable::format::notation;
use ltsdist::{Format, Label, Lts};

use crate::reading::{assert_read, assert_refused, assert_warned, drawing, read};

#[test]
fn every_sample_reads_alike_however_it_was_saved() {
    let samples = [
        ("a.aut", include_str!("../samples/cafe.aut")),
        ("a.ccs", include_str!("../samples/cafe.ccs")),
        ("a.csv", include_str!("../samples/cafe.csv")),
        ("a.dot", include_str!("../samples/cafe.dot")),
        ("a.txt", include_str!("../samples/cafe.txt")),
    ];
    for (name, text) in samples {
        let mut quotes = ["“", "”"].into_iter().cycle();
        let curl = |c: char| if c == '"' { quotes.next().unwrap().into() } else { c.to_string() };
        let files: [Vec<u8>; 9] = [
            format!("\u{feff}{text}").into(),
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
            text.replace('é', "e\u{301}").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \r\n\r\n").into(),
            text.replace('\'', "’").chars().map(curl).collect::<String>().into(),
            ["des", "digraph", "initial", "label", "agent", "set "]
                .iter()
                .fold(text.to_owned(), |text, word| text.replace(word, &word.to_uppercase()))
                .into(),
        ];
        let clean = drawing(name, text);
        for file in files {
            assert_eq!(drawing(&name.to_uppercase(), &file), clean);
            assert_eq!(drawing("", &file), clean);
        }
        let retyped = drawing(name, text.replace("2.5", "2,5").replace("-1/2", "−1/2"));
        let labels = |drawing: &Drawing| -> Vec<Label> {
            drawing.transitions.iter().map(|arrow| arrow.label.parse().unwrap()).collect()
        };
        assert_eq!(labels(&retyped), labels(&clean));
        let error = document::read(name, text.replace("2.5", "1,000").as_bytes()).unwrap_err();
        assert!(error.cause.contains("could mean 1000 or 1.000"), "{error}");
    }
}

#[test]
fn a_typed_label_may_have_decomposed_accents() {
    assert_eq!("cafe\u{301}:1".parse::<Label>(), "café:1".parse());
}

#[test]
fn the_notation_takes_what_a_student_would_type() {
    assert_read(
        "a.txt",
        &[
            ("s -a-> t -b:60-> u", "initial s; s -a-> t; t -b:60-> u"),
            ("s-a->t-b->s", "initial s; s -a-> t; t -b-> s"),
            ("s -- a b --> t; t –c→ s # why", "initial s; s -a b-> t; t -c-> s"),
            ("// why\nx\ns -a-> t\nStart: t", "initial t; s -a-> t; x"),
            ("-> t\ns -a-> t", "initial t; s -a-> t"),
            ("init t\ns -a-> t;", "initial t; s -a-> t"),
            ("start -go-> wait-ack", "initial start; start -go-> \"wait-ack\""),
            ("s --2-> s --2--> s -p:-2-> s", "initial s; s -\"-2\"-> s; s -2-> s; s -p:-2-> s"),
            ("s -\"a->b\"-> \"x \\\" y\"", "initial s; s -\"a->b\"-> \"x \\\" y\""),
            ("s -r(d, 1)-> s~2", "initial s; s -r(d, 1)-> s~2"),
            ("initial none\ns -> \"\"", "initial none; s -> \"\""),
        ],
    );
    assert_refused(
        "a.txt",
        &[
            (" \n", "1:1: the file is empty"),
            ("s a t", "1:3: expected an arrow like ‘-label->’, found ‘a t’"),
            ("s -a- t\nt -b-> s", "1:3: expected an arrow"),
            ("s -a->\nt", "1:7: expected the name of a state, found the end of the line"),
            ("s -a-> t\r\né -\"b-> t", "2:4: this quotation mark is never closed"),
            ("s -\"b\" t", "1:8: expected ‘->’"),
            ("s -a:1/0-> t", "1:4: ‘1/0’ divides by zero"),
            ("s -\"a:1/0\"-> t", "1:4: ‘1/0’ divides by zero"),
            ("s -a-> t\nt -> s", "2:4: this transition needs a label"),
            ("initial s\ninitial t", "2:9: another state is already the initial one"),
            ("initial none\ns", "1:9: there is no initial state"),
            ("s~x", "1:3: expected a number after ‘~’"),
        ],
    );
}

#[test]
fn csv_files_read_as_spreadsheets_write_them() {
    let both = "initial s; s -a:2,5-> t; t -b-> s";
    assert_read(
        "a.csv",
        &[
            ("s,t,\"a:2,5\"\nt,s,b", both),
            ("s, t, a:2,5\n,,\nt, s, b", both),
            ("s;t;a:2,5;\nt;s;b;", both),
            ("s\tt\ta:2,5\nt\ts\tb", both),
            ("sep=|\nfrom|to|label\ns|t|a:2,5\nt|s|b", both),
            ("My model\ns,t,\"a:2,5\"\nt,s,b", both),
            ("from,label,to\ns,a:2,5,t\nt,b,s", both),
            ("from;to;label;weight\ns;t;a;2,5\nt;s;b;", both),
            ("from,to,label\ns,t,a\n,t,\nu,,", "initial t; s -a-> t; u"),
        ],
    );
    assert_refused(
        "a.csv",
        &[
            ("from,to,label", "1:1: there is no row"),
            ("s,t,a\nt,s", "2:1: expected 3 cells, found 2"),
            ("s,t,f(x,y)", "1:1: expected 3 cells, found 4; put quotes"),
            ("0,1,2,5", "1:1: expected 3 cells, found 4"),
            ("s,t,a\ns,,a", "2:3: the target is missing"),
            ("s,t,a\n,t,a", "2:1: the source is missing"),
            ("s,t,a\nt,s,\"b", "2:5: this quotation mark is never closed"),
            ("s,t,a\nt,s,\"b\"c", "2:8: expected the end of the cell"),
            ("from,to,label,weight\ns,t,a,much", "2:7: ‘much’ is not a number"),
            ("s,a,t\nt,b,s", "1:1: the third column seems to hold states"),
            ("von,nach,Aktion\ns,t,a\nt,s,b", "1:1: the first row seems to be a header"),
        ],
    );
}

#[test]
fn what_a_csv_file_has_besides_transitions_is_named() {
    for name in ["a.csv", ""] {
        let noted = "My model, v2;;\n\nAction;Target;Source state;Note\na:2,5;t;s;x\nb;s;t";
        let warning =
            "3:28: only ‘from’, ‘to’, ‘label’, ‘weight’ and ‘modality’ are read, and not ‘Note’";
        assert_eq!(
            read(name, noted, false),
            ("initial s; s -a:2,5-> t; t -b-> s".into(), vec![warning.into()])
        );
    }
    assert_warned(
        "a.csv",
        &[
            ("s,t,a\n\"t \",s,b", "2:1: spaces at the ends of a cell do not count, so this is ‘t’"),
            ("s,t,a\nfrom,to,label\nt,s,b", "1:1: rows above the header are left out"),
        ],
    );
    assert_warned("a.csv#t", &[("s,t,a", "1:1: ‘#t’ is ignored")]);
}

#[test]
fn ccs_follows_its_operational_rules() {
    assert_read(
        "a.ccs",
        &[
            ("P = a.b.P + c.0;", "initial P; P -a-> b.P; P -c-> 0; b.P -b-> P"),
            ("* why\nagent P = a.Q; Q = a.P + a.P;", "initial P; P -a-> Q; Q -a-> P"),
            (
                "P = a.0 | 'a.0;",
                "initial P; P -a-> 'a.0; P -'a-> a.0; P -tau-> 0; 'a.0 -'a-> 0; a.0 -a-> 0",
            ),
            ("P = (a:1.5.0 | 'a:1/2.0) \\ {a};", "initial P; P -tau:2-> 0"),
            ("set L = {b}; P = (a:2.0[c/d] + b.0) \\ L;", "initial P; P -a:2-> 0"),
            ("P = (('a.0)[b/a] | b:-1.0) \\ {b};", "initial P; P -tau:-1-> 0"),
            ("P = ('a.0 + b.0)[tau/a, a/b];", "initial P; P -tau-> 0; P -a-> 0"),
            ("P = (tau.0 | tau.0) \\ {};", "initial P; P -tau-> 1; 1 -tau-> 0"),
            (
                "P = a.0 + b.0 | c.0;",
                "initial P; P -a-> 0; P -b-> c.0; P -c-> b.0; c.0 -c-> 0; b.0 -b-> 0",
            ),
            ("P = a.(P | 0);", "initial P; P -a-> P"),
            ("P = (a.P) \\ {b};", "initial P; P -a-> 1; 1 -a-> 1"),
            ("Agent = in?1.Set'; Set' = 0;", "initial Agent; Agent -in?1-> Set'"),
        ],
    );
    assert_read("a.ccs", &[("Start = a.Start;", "initial Start; Start -a-> Start")]);
    assert_eq!(notation::write(&drawing("a.ccs#Q", "P = a.Q; Q = b.Q;")), "initial Q\nQ -b-> Q\n");
}

#[test]
fn broken_unguarded_or_growing_ccs_is_refused() {
    let chain = String::from_iter((0..600).map(|n| format!("P{n} = P{};", n + 1))) + "P600 = 0;";
    assert_refused(
        "a.ccs",
        &[
            ("* nothing", "1:1: there is no definition"),
            ("P = a.0", "1:8: expected ‘;’"),
            ("P = a.b;", "1:8: expected ‘.’ and a process"),
            ("p = a.0;", "1:1: expected a name with a capital"),
            ("P = a.Q;", "1:7: the process ‘Q’ is not defined"),
            ("P = 0 \\ L;", "1:9: the set ‘L’ is not defined"),
            ("P = 0;\nP = 0;", "2:1: ‘P’ is defined twice"),
            ("P = 'tau.0;", "1:6: expected a channel"),
            ("P = a:x.0;", "1:7: expected a weight"),
            ("P = 0[a/c, b/c];", "1:7: ‘c’ gets two new names"),
            ("P = P;", "1:1: ‘P’ is unguarded"),
            ("P = a.Q;\nQ = b.0 + Q;", "2:1: ‘Q’ is unguarded"),
            ("P = a.(P | P);", "1:8: ‘P’ keeps growing"),
            ("P = b.C;\nC = up.(C | down.0);", "2:9: ‘C’ keeps growing"),
            (&chain, "1:1: ‘P0’ nests more than 500"),
            (&format!("P = {};", "(".repeat(100_000)), "1:105: parentheses may nest at most 100"),
            (&format!("P = {}0;", "a.b.c.0|d.e.0|".repeat(20)), "1:1: ‘P’ has too many states"),
        ],
    );
    assert_refused("a.ccs#R", &[("P = 0;", "1:1: the process ‘R’ is not defined")]);
}

#[test]
fn long_input_needs_no_deep_stack() {
    let states = |name: &str, text: String| Lts::read(name, text.as_bytes()).unwrap().state_count();
    assert_eq!(states("a.ccs", format!("P = {}0;", "a.".repeat(50_000))), 50_001);
    assert_eq!(states("a.ccs", format!("P = {}0;", "a.0 + ".repeat(50_000))), 2);
    assert_eq!(states("a.txt", format!("s{}", "-a->s".repeat(50_000))), 1);
    assert_eq!(states("a.dot", format!("digraph {{s{}[label=a]}}", "->s".repeat(50_000))), 1);
}

#[test]
fn what_is_binary_or_too_large_is_refused() {
    let nodes = String::from_iter((0..1100).map(|n| format!("{n} ")));
    let square = format!("digraph {{ {{{nodes}}} -> {{{nodes}}} }}");
    let files: [(&str, &[u8], &str); 6] = [
        ("", b"\0\x8b\xaf\x83\x06", "‘ltsconvert model.lts model.aut’"),
        ("a.xlsx", b"PK\x03\x04\0\xff", "save its sheet as CSV"),
        ("a.aut", b"\x89PNG\0", "not a text file"),
        ("a.aut", b"des (0,0,40000000)", "at most 250000 states"),
        ("a.dot", square.as_bytes(), "at most 1000000 transitions"),
        ("a.txt", &vec![b' '; (64 << 20) + 1], "larger than 64 MiB"),
    ];
    for (name, bytes, cause) in files {
        let error = document::read(name, bytes).unwrap_err();
        assert!(error.cause.contains(cause), "{error}");
    }
}

#[test]
fn each_writer_keeps_text_as_text() {
    let system = drawing("", "initial \"=A1\"\n1 -\"-2\"-> \"=A1\" -a,\"\\N&-> 1");
    let written = |format| system.write(format).unwrap();
    assert!(system.write(Format::Aut).unwrap_err().to_string().contains("holds a quotation mark"));
    let unquoted =
        drawing("", "initial \"=A1\"\n1 -\"-2\"-> \"=A1\" -a,\\N&-> 1").write(Format::Aut);
    assert_eq!(unquoted.unwrap(), "des (0,2,2)\n(1,\"-2\",0)\n(0,\"a,\\N&\",1)\n");
    assert_eq!(written(Format::Csv), "from,to,label\n,'=A1,\n1,'=A1,'-2\n'=A1,1,\"a,\"\"\\N&\"\n");
    assert!(written(Format::Dot).contains(r#"0 -> 1 [label="a,\"\\N&amp;"];"#));
}

#[test]
fn numbered_states_keep_their_numbers_in_aut() {
    assert_eq!(drawing("", "1 -a-> 0").write(Format::Aut).unwrap(), "des (1,1,2)\n(1,\"a\",0)\n");
}

#[test]
fn a_writer_says_why_a_drawing_does_not_fit() {
    let faults = [
        ("initial none\ns", Format::Aut, "there is no initial state"),
        ("initial none\ns", Format::Csv, "there is no initial state"),
        ("s -> s", Format::Aut, "transition 0: it needs a label"),
        ("s -\"a\\u{a}b\"-> s", Format::Aut, "the label ‘a\u{fffd}b’ holds a line break"),
        (
            "s -b|a-> s",
            Format::Aut,
            "the label ‘b|a’ is a multi-action to mCRL2, which would reorder it; sort its parts",
        ),
        ("s -a|-> s", Format::Aut, "the label ‘a|’ is a multi-action with an empty part"),
        (
            "s -a)-> s",
            Format::Aut,
            "the label ‘a)’ closes a parenthesis that it has not opened, which mCRL2 refuses",
        ),
        ("s -a-> s~2", Format::Csv, "CSV cannot tell apart two states named ‘s’"),
        ("\"\" -a-> s", Format::Csv, "in CSV every state needs a name"),
        ("s -\"1/0\"-> s", Format::Dot, "‘1/0’ divides by zero"),
    ];
    for (text, format, message) in faults {
        assert_eq!(drawing("", text).write(format).unwrap_err().to_string(), message);
    }
    let mut damaged = Drawing::default();
    damaged.transitions.push(Arrow::new(0, "a", 7));
    assert!(Format::ALL.iter().all(|&format| damaged.write(format).is_err()));
}
