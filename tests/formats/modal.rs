//! May transitions and ranges in files.

use ltsdist::document::{Contents, Drawing, Reader};
use ltsdist::unstable::format::check_labels;
use ltsdist::unstable::format::notation;
use ltsdist::{Distance, Format, Lts, Options, ParseError, Value, solve};

use crate::reading::{assert_read, assert_refused, assert_warned, drawing, read};

fn modal() -> Options {
    let mut options = Options::default();
    options.modal = true;
    options
}

fn read_modal(name: &str, text: &str) -> Result<Drawing, ParseError> {
    let mut reader = Reader::default();
    reader.modal = true;
    let Contents::System(drawing) = reader.read(name, text.as_bytes())? else { panic!("{text}") };
    assert_eq!(reader.warnings, [], "{text}");
    Ok(drawing)
}

#[test]
fn what_a_file_marks_as_optional_is_read_or_named() {
    let cases = [
        ("digraph{a->b[label=x,modality=MAY]}", "a -?x-> b"),
        ("digraph{a->b[label=x] a->b[label=y,style=dashed]}", "a -x-> b; a -?y-> b"),
        (
            "digraph{a->b[label=x,modality=must,style=dashed] a->b[label=y,modality=may]}",
            "a -x-> b; a -?y-> b",
        ),
        ("from,to,label,modality\na,b,x,Must\na,b,y,MAY\na,b,z,", "a -x-> b; a -?y-> b; a -z-> b"),
        ("modality;from;to;weight\noptional;a;b;\"[1,5; 2]\"", "a -?[1,5; 2]-> b"),
    ];
    for (text, expected) in cases {
        let system = notation::write(&read_modal("", text).unwrap()).trim().replace('\n', "; ");
        assert_eq!(system, format!("initial a; {expected}"));
        let (plain, warnings) = read("", text, false);
        assert_eq!(plain, system.replace('?', ""));
        assert!(warnings.len() == 1 && warnings[0].contains("dashed or may"), "{warnings:?}");
    }
    let all_dashed = "digraph{edge[style=dashed] a->b[label=x] a->b[label=\"?y\"]}";
    assert_read("", &[(all_dashed, "initial a; a -x-> b; a -?y-> b")]);
    let labels =
        read_modal("", all_dashed).unwrap().transitions.into_iter().map(|arrow| arrow.label);
    assert_eq!(Vec::from_iter(labels), ["?x", "?y"]);
}

#[test]
fn a_modality_that_makes_no_sense_is_refused_at_its_place() {
    let cases = [
        ("from,to,label,modality\na,b,x,perhaps", "2:7: ‘perhaps’ is no modality"),
        ("from,to,label,modality\na,b,?x,must", "2:8: ‘?x’ is a may transition"),
        ("digraph{a->b[label=x,modality=often]}", "1:31: ‘often’ is no modality"),
    ];
    for (text, start) in cases {
        let message = read_modal("", text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
    assert_warned("", &[(cases[0].0, "2:7: dashed or may")]);
}

#[test]
fn a_range_needs_no_quotes() {
    let expected = "initial a; a -?x:[60,∞)-> b";
    let texts = [
        "a -?x:[60,∞)-> b",
        "from,to,label\na,b,?x:[60,∞)",
        "a,b,?x:[60,∞)",
        "from,to,label,weight\na,b,?x,[60,∞)",
    ];
    assert_read("", &texts.map(|text| (text, expected)));
    assert_read("", &[("des (0,1,2)\n(0,x:[1,5; 2],1)", "initial 0; 0 -x:[1,5; 2]-> 1")]);
    assert_read("", &[("from;to;label\na;b;x:[1,5;2]", "initial a; a -x:[1,5;2]-> b")]);
}

#[test]
fn a_handshake_adds_ranges_and_is_optional_if_either_half_is() {
    let labels = |text| {
        Vec::from_iter(drawing(".ccs", text).transitions.into_iter().map(|arrow| arrow.label))
    };
    assert_eq!(
        labels("P = ?a.0 + b:[1,5; 2].0 + ?'c:(-∞,3].0;"),
        ["?a", "b:[1,5; 2]", "?'c:(-∞,3]"]
    );
    assert_eq!(labels("P = (?a:[1,2].0 | 'a:[1/2,inf].0) \\ {a};"), ["?tau:[3/2,inf]"]);
    assert_eq!(labels("P = (a:[1,2].0 | 'a:3.0) \\ {a};"), ["tau:[4,5]"]);
    assert_eq!(labels("P = (?a.?b.0)[c/a, tau/b];"), ["?c", "?tau"]);
    let faults = [
        ("P = ?Q;", "1:6: expected an action after ‘?’"),
        ("P = a:[2,1].0;", "1:7: ‘[2,1]’ is empty"),
        ("P = a:[x].0;", "1:7: expected a range"),
    ];
    assert_refused(".ccs", &faults);
}

#[test]
fn every_format_that_is_written_carries_both() {
    let labels =
        ["?a", "b:[1,2]", "?c:[60,∞)", "d:(-inf,-1/3]", "?[1,5; 2]", "e:]-∞,∞[", "?f:(-∞,∞)"];
    let text: String = labels.iter().map(|label| format!("s -{label}-> s\n")).collect();
    let original = drawing("", text);
    let mut options = modal();
    options.distance = Distance::Discrete;
    for &format in Format::ALL {
        let text = original.write(format).unwrap();
        let copy = read_modal(&format!(".{}", format.extension()), &text).unwrap();
        let systems = [&original, &copy].map(|drawing| drawing.to_lts_under(&options).unwrap());
        for [left, right] in [[0, 1], [1, 0]] {
            let solution = solve(&systems[left], &systems[right], &options).unwrap();
            assert_eq!(*solution.value(), Value::ZERO, "{text}");
        }
    }
}

#[test]
fn a_bad_range_is_refused_at_its_place_and_the_drawing_is_kept() {
    let cases = [
        ("des (0,2,2)\n(0,a,1)\n(1,\"b:[2,1]\",0)", "3:5: ‘[2,1]’ is empty"),
        ("from,to,label,weight\ns,t,a,1\ns,t,b,\"(1,2]\"", "3:8: ‘(1,2]’ leaves out a finite end"),
        ("s -a-> t\nt -?b:[1,2]-> s", "2:5: ‘?b:[1,2]’ has a range"),
    ];
    let mut options = modal();
    options.distance = Distance::MaxLead;
    for (text, start) in cases {
        let system = Lts::read("", text.as_bytes()).unwrap();
        let message = check_labels(&system, text, &options).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
        let faults = read_modal("", text).unwrap().to_lts_under(&options).unwrap_err();
        assert!(faults.len() == 1 && faults[0].to_string().starts_with("transition 1: "));
    }
}
