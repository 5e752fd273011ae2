//! CCS in each dialect, the comparisons that a file asks for, and drawings that keep their text.

use ltsdist::Distance;
use ltsdist::document::{Contents, Document, Drawing, Reader};
use ltsdist::unstable::drawing::{self, Source};
use ltsdist::unstable::format::{self, Remedy, ccs, notation, page_reader, remedy};

use crate::reading::{assert_read, assert_refused, assert_warned, drawing};

const BUFFER: &str = "* Two cells in a row
Cell = in.Full;  Full = 'out.Cell;
First = Cell[mid/out];  Second = Cell[mid/in];
Buffer = (First | Second) \\ {mid};
Spec = in.One;  One = in.'out.One + 'out.Spec;
";

const PROJECT: &str = r#"{"title": "Doors", "ccs": "A = a.A;\nB = tau.a.B;", "inputMode": "CCS", "properties": [
  {"className": "Simulation", "options": {"type": "weak", "time": "", "firstProcess": "B", "secondProcess": "A"}},
  {"className": "HML", "options": {"process": "A", "topFormula": "<a>tt;"}},
  {"className": "TraceEquivalence", "options": {"type": "strong", "firstProcess": "A", "secondProcess": "B"}}]}"#;

fn generated(text: &str, process: &str) -> Drawing {
    let mut drawing = Drawing::default();
    format::revise(&mut drawing, Source::ccs(text, process)).expect("a good program");
    drawing
}

fn names(drawing: &Drawing) -> Vec<&str> {
    drawing.states.iter().map(|state| &*state.name).collect()
}

/// The two processes, the game and whether it is weak.
fn comparison(name: &str, text: &str) -> String {
    let Ok(Contents::Document(document)) = Reader::default().read(name, text.as_bytes()) else {
        panic!("{text}");
    };
    let Document { left, right, settings, .. } = document;
    assert_eq!(settings.distance, Distance::Discrete);
    assert!(left.states.len() == 1 || left.states[0].x != left.states[1].x, "it is laid out");
    format!("{} {} {} {}", left.name, right.name, settings.game, settings.weak)
}

#[test]
fn a_name_may_have_every_character_that_caal_allows() {
    assert_read(
        "a.ccs",
        &[(
            "P^0#-_'?! = a^#-_'?!.P^0#-_'?!;",
            "initial \"P^0#-_'?!\"; \"P^0#-_'?!\" -a^#-_'?!-> \"P^0#-_'?!\"",
        )],
    );
}

#[test]
fn a_bang_is_half_of_a_handshake_only_where_the_channel_is_restricted() {
    assert_read(
        "a.ccs",
        &[
            ("P = (a!.b!.0 | a?.0) \\ {a};", "initial P; P -tau-> 1; 1 -b!-> 0"),
            ("set L = {m}; P = ((a!.0)[m/a] | (b?.0)[m/b]) \\ L;", "initial P; P -tau-> 0"),
            ("P = (a!.0 | 'a!.0) \\ {a!};", "initial P; P -tau-> 0"),
            ("P = (a!.0 + 'a!.0) \\ {a};", "initial P; P -a!-> 0; P -'a!-> 0"),
            ("P = (a!.0 + 'a.0) \\ {a};", "initial P; P -a!-> 0"),
            ("P = a!.a?.P;", "initial P; P -a!-> a?.P; a?.P -a?-> P"),
        ],
    );
    assert_warned(
        "a.ccs",
        &[
            ("P = a!.0 | a?.0;", "1:5: ‘a!’ and ‘a?’ are plain names"),
            ("P = (a.0 | a!.0) \\ {a};", "1:12: ‘a!’ and ‘a’ are plain names"),
        ],
    );
}

#[test]
fn workbench_files_keep_their_other_commands() {
    assert_read(
        "a.cwb",
        &[
            (
                "echo \"a;b\";\nagent P = a.P;\nprop X = max(Z. <a>Z);\nsize P;",
                "initial P; P -a-> P",
            ),
            ("relabel R = [b/a];\nagent P = (a.0 + c.0)[R] \\ c;", "initial P; P -b-> 0"),
            ("proc P = t.'a.Q\nproc Q = nil", "initial P; P -tau-> 'a.Q; 'a.Q -'a-> Q"),
        ],
    );
    assert_refused(
        "a.cwb",
        &[
            ("agent P = a.P;\nagnet Q = b.Q;", "2:1: expected a definition"),
            ("agent P = a.P;\nsize P\nagent Q = b.Q;", "2:1: expected a definition"),
            ("set L = {a};\nagent P = 0[L];", "2:13: the relabelling ‘L’ is not defined"),
        ],
    );
    assert_warned(
        "a.cwb",
        &[("agent P = 0;\ninput \"more.cwb\";", "2:1: ‘input’ is not followed")],
    );
}

#[test]
fn pseuco_has_its_own_ranks_and_its_main_process_last() {
    assert_read(
        "a.ccs",
        &[
            (
                "P := a.Q # one\nQ := b!.P (* two (* three *) *)\n\nQ",
                "initial Q; Q -b!-> P; P -a-> Q",
            ),
            ("P := a!\n(P | a?.i.0) \\ {a}", "initial Main; Main -tau-> 1; 1 -tau-> 0"),
            (
                "P := a.0 + b.0 | c.0\nP",
                "initial P; P -a-> c.0; P -b-> c.0; P -c-> a.0+b.0; c.0 -c-> 0; a.0+b.0 -a-> 0; a.0+b.0 -b-> 0",
            ),
            ("P := a.b.0 \\ {a}\nP", "initial P"),
            ("P := (a.0 | a!.0) \\ {a}\nP", "initial P"),
            ("P := (a!.0 + b!.0 + i.0) \\ {*, b}\nP", "initial P; P -b!-> 0; P -tau-> 0"),
            (
                "P := (a.1 | 1); b.0\nP",
                "initial P; P -a-> \"(e.0|e.0);b.0\"; \"(e.0|e.0);b.0\" -tau-> b.0; b.0 -b-> 0",
            ),
            ("P := (1 | 0); b.0\nP", "initial P"),
        ],
    );
    assert_eq!(notation::write(&drawing("a.ccs", "a!.0")), "initial Main\nMain -a!-> 0\n");
    assert_refused(
        "a.ccs",
        &[
            ("P := a; b.0\nP", "1:6: before ‘;’, end this action"),
            ("P := a.0;\nP | P", "1:9: in pseuCo ‘;’ waits"),
            ("P := a.0;\nQ := 0;\nP", "1:9: in pseuCo ‘;’ waits"),
            ("P := 0\nP\nP", "3:1: expected nothing after the main process"),
            ("P := 0\na.Main", "2:3: the process ‘Main’ is not defined"),
        ],
    );
}

#[test]
fn equiv_io_has_its_own_ranks_and_needs_no_final_0() {
    assert_read(
        "a.ccs",
        &[
            ("P(x=1, y=-2, main)\n\"b.0\"(x=1, y=2)\nP = a.b", "initial P; P -a-> b.0; b.0 -b-> 0"),
            ("@comment \"x\"\nP = (a!b! | a) \\ {a}\nQ = 0", "initial P; P -tau-> 1; 1 -b!-> 0"),
            ("p = In.p + tau\n@comment x", "initial p; p -In-> p; p -tau-> 0"),
            (
                "P = a | b + c\n@comment x",
                "initial P; P -a-> b.0+c.0; P -b-> a.0; P -c-> a.0; b.0+c.0 -b-> 0; b.0+c.0 -c-> 0; a.0 -a-> 0",
            ),
            (
                "P = (a + a! + b) \\hide {a}\n@comment x",
                "initial P; P -tau-> 0; P -a!-> 0; P -b-> 0",
            ),
        ],
    );
    assert_warned(
        "a.ccs",
        &[
            ("P = a.Q\n@comment x", "1:7: a name without a definition is read as an action: ‘Q’"),
            ("P = a\n@preprocessing divergence_marked", "2:2: ‘@preprocessing’ is not applied"),
        ],
    );
}

#[test]
fn timed_and_value_passing_programs_are_refused_by_name() {
    for name in ["a.ccs", ""] {
        assert_refused(
            name,
            &[
                ("P = a.2.P;", "1:7: timed CCS"),
                ("agent P = $a.P;", "1:11: timed CCS"),
                ("P = in(x).P;", "1:7: value-passing CCS"),
                ("agent P(x) = a.0;", "1:7: value-passing CCS"),
                ("P[n] := a.0\nP[1]", "1:1: value-passing CCS"),
                ("P := a!1.P\nP", "1:6: value-passing CCS"),
                ("P := a?x.P\nP", "1:6: value-passing CCS"),
                ("P := when (true) a.P\nP", "1:6: value-passing CCS"),
                ("range R := 0..1\n0", "1:1: value-passing CCS"),
            ],
        );
    }
}

#[test]
fn a_first_process_that_is_only_a_part_gets_the_likely_ones_listed() {
    let mut reader = Reader::default();
    reader.read("", BUFFER.as_bytes()).unwrap();
    let [warning] = &reader.warnings[..] else { panic!("{:?}", reader.warnings) };
    assert!(
        warning.cause.starts_with("‘Cell’ is taken")
            && warning.cause.ends_with("‘#Buffer’ and ‘#Spec’")
    );
    let Some(Remedy::Parts(parts)) = remedy(warning) else { panic!("{warning:?}") };
    for part in parts.clone() {
        reader.read(&format!("#{}", part.name), BUFFER.as_bytes()).unwrap();
        assert_eq!(reader.warnings, []);
    }
    assert_read("a.ccs", &[("P = a.Q; Q = b.P; R = c.R;", "initial P; P -a-> Q; Q -b-> P")]);
}

#[test]
fn a_first_process_beside_a_composition_gets_a_warning() {
    let text = "Spec = a.Spec; Cell = a.Cell; Pair = Cell | Cell;";
    assert_warned(
        "a.ccs",
        &[(text, "1:1: ‘Spec’ is taken as the first process, but the system may be ‘Pair’; ")],
    );
    let mut reader = Reader::default();
    let text = "agent Cell = a.Cell;\nagent Pair = Cell | Cell;\neq(Cell, Pair);";
    reader.read_lts("a.cwb", text.as_bytes()).unwrap();
    let [warning] = &reader.warnings[..] else { panic!("{:?}", reader.warnings) };
    assert!(warning.cause.contains("only a part") && warning.cause.ends_with("one of ‘#Pair’"));
}

#[test]
fn a_comparison_that_is_left_out_gets_a_warning() {
    let left_out = "1:1: only relations between two defined processes become comparisons";
    assert_warned(
        "",
        &[
            ("agent P = a.P;\neq(P, a.P);", left_out),
            ("P = a.P\n@compare P, Q", left_out),
            ("P = a.P\n@compare \"a.P\", P", left_out),
            (r#"{"ccs": "P = 0;", "properties": [{"className": "HML"}]}"#, "1:19: only untimed"),
        ],
    );
}

#[test]
fn a_files_properties_are_comparisons() {
    assert_eq!(comparison("a.caal", PROJECT), "B A sim true");
    assert_eq!(comparison("a.json#2", PROJECT), "A B trace-eq false");
    assert_eq!(comparison("", "agent P = a.P;\nagent Q = 0;\nmaypre(Q, P);"), "Q P trace true");
    assert_eq!(comparison("", "P = a\nQ = b\n@compareSilent Q, P"), "Q P bisim true");
    assert_eq!(drawing("a.caal#left", PROJECT).name, "B");
    assert_eq!(drawing("a.caal#A", PROJECT).name, "A");

    let mut reader = Reader::default();
    reader.read("", PROJECT.as_bytes()).unwrap();
    let [others, formulas] = &reader.warnings[..] else { panic!("{:?}", reader.warnings) };
    assert!(others.cause.ends_with("‘#2’ (A against B, trace-eq)"), "{others}");
    assert!(others.cause.starts_with("comparison 1 of 2 is taken (B against A, weak sim); "));
    assert!(formulas.cause.ends_with("leaves out 1 of 3 properties"), "{formulas}");
    assert_refused(
        "a.caal",
        &[(r#"{"ccs": "A = 0;\nB = 1.A;"}"#, "1:2: line 2, column 5 of the CCS: timed CCS")],
    );
}

#[test]
fn a_composed_state_is_named_by_its_components_and_has_its_term() {
    let buffer = generated(BUFFER, "Buffer");
    assert_eq!(names(&buffer), ["Buffer", "Full|Second", "First|Full", "Full|Full"]);
    assert_eq!(ccs::terms(&buffer).unwrap()[1], "(Full[mid/out] | Second) \\ {mid}");
    assert_eq!(ccs::terms(&buffer).unwrap().get(4), None);
    let long = generated(
        "P = (a.Q | b.AVeryLongName) \\ {c}; Q = d.Q; AVeryLongName = e.AVeryLongName;",
        "P",
    );
    assert_eq!(names(&long), ["P", "1", "2", "3"], "though ‘Q|AVeryLongName’ would fit");
    let outline = ccs::outline(BUFFER).unwrap();
    assert_eq!(outline.processes, ["Cell", "Full", "First", "Second", "Buffer", "Spec", "One"]);
    assert_eq!(outline.likely, ["Buffer", "Spec"]);
    assert!(ccs::recognizes(BUFFER) && !ccs::recognizes("agent -a-> b"));
}

#[test]
fn an_edit_keeps_the_places_of_the_states_that_survive_it() {
    let mut drawing = generated("P = a.longlonglonglong.Q; Q = b.P;", "P");
    assert_eq!(names(&drawing), ["P", "1", "Q"]);
    for (state, x) in drawing.states.iter_mut().zip([100., 200., 300.]) {
        (state.x, state.auto) = (x, false);
    }
    drawing.transitions[2].bend = Some(40.);
    let edited = "P = c.otherotherotherother.0 + a.longlonglonglong.R; R = b.P;";
    format::revise(&mut drawing, Source::ccs(edited, "P")).unwrap();
    let placed = drawing.states.iter().filter(|state| !state.auto);
    let placed: Vec<_> = placed.map(|state| (&*state.name, state.x)).collect();
    assert_eq!(placed, [("P", 100.), ("2", 200.), ("R", 300.)]);
    assert_eq!(drawing.transitions.last().unwrap().bend, Some(40.));
}

#[test]
fn a_document_keeps_the_text_even_with_errors_and_never_disagrees_in_silence() {
    let mut document = Document::default();
    document.left = generated(BUFFER, "Buffer");
    document.right = generated(BUFFER, "Spec");
    let warnings = |document: &Document| {
        let json = document.to_json();
        let mut reader = Reader::default();
        assert!(json.contains(r#""version":2"#) && json.contains("* Two cells in a row"));
        assert_eq!(reader.read("", json.as_bytes()), Ok(Contents::Document(document.clone())));
        reader.warnings.iter().map(|warning| warning.cause.clone()).collect::<String>()
    };
    assert_eq!(warnings(&document), "");

    let states = document.right.states.clone();
    let error = format::revise(&mut document.right, Source::ccs(format!("{BUFFER}X = a"), "Spec"));
    assert_eq!(format::check(&document.right), error);
    assert_eq!((&document.right.states, ccs::terms(&document.right)), (&states, None));
    assert!(
        warnings(&document)
            .starts_with("the right drawing is used, though it is not what its CCS says (6:6:")
    );

    drawing::detach(&mut document.right);
    document.left.transitions[0].label = "other".into();
    assert!(warnings(&document).ends_with("the drawing differs from the process ‘Buffer’)"));
    drawing::detach(&mut document.left);
    assert!(document.to_json().contains(r#""version":1"#));
}

#[test]
fn only_the_pages_reader_keeps_the_text_of_a_process() {
    assert_eq!(drawing::source(&drawing("a.ccs#Spec", BUFFER)), None);
    let kept = page_reader(false).read("a.ccs#Spec", BUFFER.as_bytes());
    assert_eq!(kept, Ok(Contents::System(generated(BUFFER, "Spec"))));
}

#[test]
fn a_program_may_have_the_comments_of_other_languages() {
    for comment in ["# a = b;", "-- a, b, c", "% a -b-> c", "/* a\n| b */", "* a", "// a"] {
        for program in ["P = a.P;", "agent P = a.P;", "P := a.P\nP", "P = a.P\n@comment x"] {
            let text = format!("{comment}\n{program} {comment}");
            assert_read("a.ccs", &[(&text, "initial P; P -a-> P")]);
        }
    }
    assert_refused("a.ccs", &[("P = a.P; /* open", "1:10: expected a definition")]);
}

#[test]
fn a_bar_marks_an_output_where_the_program_has_the_plain_name() {
    let handshake = "initial P; P -tau-> 0";
    assert_read(
        "a.ccs",
        &[
            ("P = (ā.0 | a.0) \\ {a};", handshake),
            ("P = (a\u{304}.0 | a.0) \\ {ā};", handshake),
            ("P = (u\u{305}p\u{305}.0 | up.0) \\ {up};", handshake),
            ("P := (ā.0 | a.0) \\ {a}\nP", handshake),
            ("P = g\u{304}o:2.go.P;", "initial P; P -'go:2-> go.P; go.P -go-> P"),
            ("P = māja.P;", "initial P; P -māja-> P"),
        ],
    );
}

#[test]
fn ccs_is_read_as_books_print_it() {
    let handshake = "initial P; P -tau-> 0";
    for text in [
        "P = (a.nil || 'a.Nil) \\ {a};",
        "P ≝ (a.NIL∥'a.𝟎)∖{a};",
        "P = 𝜏.0 + 𝛕.0 + 𝝉.0 + 𝞃.0 + 𝞽.0;",
        "P := (a!.nil ‖ a?.Nil) \\ {a}\nP",
        "P = tau.nil + tau.Nil\n@comment x",
    ] {
        assert_read("a.ccs", &[(text, handshake)]);
    }
    assert_read("a.ccs", &[("P = nil.Nil; Nil = a.P;", "initial P; P -nil-> Nil; Nil -a-> P")]);
}

#[test]
fn a_text_that_does_not_name_its_tool_is_read_with_a_warning_where_tools_differ() {
    assert_read(
        "a.ccs",
        &[
            ("up + down", "initial Main; Main -up-> 0; Main -down-> 0"),
            ("# x = y\n(a!.0 | a?.0) \\ {a}", "initial Main; Main -tau-> 0"),
            ("P = a.b + c", "initial P; P -a-> b.0; P -c-> 0; b.0 -b-> 0"),
            ("P = a.Q\nQ = (b! | b) \\ {b}", "initial P; P -a-> Q; Q -tau-> 0"),
        ],
    );
    assert_warned(
        "",
        &[
            ("a.0 + b.0 | c.0", "1:11: tools differ in how tightly this operator binds"),
            ("P = a | b + c", "1:11: tools differ"),
            ("P = a.b \\ {a}\nQ = b", "1:9: tools differ"),
        ],
    );
    assert_read("a.txt", &[("idle.1", "initial idle.1")]);
    assert_refused("a.ccs", &[("P = 'a.Q\nQ = a.P", "2:1: expected ‘;’")]);
}

#[test]
fn recursion_under_relabellings_and_restrictions_is_finite() {
    assert_read(
        "a.ccs",
        &[
            ("P = a.(P[b/a]);", "initial P; P -a-> 1; 1 -b-> 1"),
            ("P = a.P[b/a, a/b];", "initial P; P -a-> 1; 1 -b-> P"),
            ("P = a.P[b/a, c/b, a/c];", "initial P; P -a-> 1; 1 -b-> 2; 2 -c-> P"),
            ("P = a.P[b/a, c/b] \\ {c};", "initial P; P -a-> 1; 1 -b-> 2"),
        ],
    );
}

#[test]
fn a_fault_in_a_program_brings_no_warning_about_the_chosen_process() {
    let mut reader = Reader::default();
    assert!(reader.read("a.ccs#Q", b"P = a.P; Q = b.R;").is_err());
    assert_eq!(reader.warnings, []);
}
