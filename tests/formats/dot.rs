//! DOT: the language as Graphviz has it, and the pictures of automata tools.

use ltsdist::Format;
use ltsdist::document::{Drawing, State};

use crate::reading::{assert_read, assert_refused, assert_warned, drawing, read};

#[test]
fn dot_files_read_as_tools_write_them() {
    assert_read(
        "a.gv",
        &[
            ("digraph{a->b->a[label=x]}", "initial a; a -x-> b; b -x-> a"),
            ("digraph{a->b[label=x] \"\"[shape=none] \"\"->b}", "initial b; a -x-> b"),
            ("digraph{a->b[label=x] init[style=invis] init->b[label=go]}", "initial b; a -x-> b"),
            ("digraph{a->b[label=<<o>x</o>>]}", "initial a; a -'x-> b"),
            (
                "digraph{a->b[label=\"1/2\",weight=9] b->a[label=x]}",
                "initial a; a -1/2-> b; b -x-> a",
            ),
            ("digraph{node[label=\"\"] a->b b->c[label=x]}", "initial a; a -> b; b -x-> c"),
            ("digraph{a->b[label=x] init->b}", "initial b; a -x-> b"),
            ("digraph{start->b[label=x]}", "initial start; start -x-> b"),
            ("digraph{node[shape=point,label=\"\"] a->b[label=x]}", "initial a; a -x-> b"),
            ("digraph{a->b[label=x] b->a[style=invis]}", "initial a; a -x-> b"),
            ("digraph{{edge[label=x] a->{b c}} b->c}", "initial a; a -x-> b; a -x-> c; b -> c"),
            ("digraph{a[label=<s<sub>0</sub>>] b[label=\"\\N!\"]}", "initial s0; b!"),
        ],
    );
    assert_refused(
        "a.dot",
        &[
            ("graph { a -- b }", "1:1: transitions have a direction; use ‘digraph’"),
            ("digraph { a -- b }", "1:13: expected ‘->’"),
            ("digraph {\n a -> b [label=x]", "1:9: this ‘{’ is never closed"),
            ("digraph {\n a -> b [label=\"x] }", "2:16: this quotation mark is never closed"),
            ("digraph { a -> [label=x] }", "1:16: expected the name of a node"),
            ("digraph { a -> b; b -> a [label=x] }", "1:13: this transition needs a label"),
            ("digraph { a -> b [label=\"x:1/0\"] }", "1:25: ‘1/0’ divides by zero"),
            ("digraph { a } digraph { b }", "1:15: expected nothing after the graph"),
            (&format!("digraph {}", "{".repeat(100_000)), "1:109: subgraphs may nest at most 100"),
        ],
    );
}

#[test]
fn dot_keeps_places_in_points_or_inches() {
    let places = |text: &str| -> Vec<_> {
        drawing("", text).states.iter().filter(|s| !s.auto).map(|s| (s.x, s.y)).collect()
    };
    assert_eq!(places("digraph{a[pos=\"0,0\"] b[pos=\"90,75\"] c}"), [(0., 0.), (120., -100.)]);
    assert_eq!(places("digraph{a[pos=\"0,0!\"] b[pos=\"2,1!\"]}"), [(0., 0.), (192., -96.)]);
    let mut close = Drawing::default();
    close.states = vec![State::new("a", 1., -7.), State::new("b", 13., 2.)];
    assert_eq!(places(&close.write(Format::Dot).unwrap()), [(1., -7.), (13., 2.)]);
}

#[test]
fn the_unit_of_a_place_follows_inputscale_and_bb() {
    let x = |settings: &str| {
        drawing("", format!("digraph{{{settings} a[pos=\"0,0\"] b[pos=\"3,0\"]}}")).states[1].x
    };
    assert_eq!(
        ["", "inputscale=0", "inputscale=0.5", "bb=\"0,0,9,9\""].map(x),
        [288., 4., 576., 4.]
    );
    let row = String::from_iter((0..50).map(|n| format!("{n}[pos=\"{n},0!\"] ")));
    assert_eq!(drawing("", format!("digraph{{{row}}}")).states[1].x, 96.);
}

#[test]
fn the_language_means_what_graphviz_says() {
    assert_read(
        "a.dot",
        &[
            ("digraph{b a->b[label=x] b->a[label=y]}", "initial b; a -x-> b; b -y-> a"),
            (
                "digraph{a->b[key=k,label=x] a->b[key=k,label=y] a->b[key=l,label=z]}",
                "initial a; a -y-> b; a -z-> b",
            ),
            ("digraph{edge[key=k,label=x] a->b a->b}", "initial a; a -x-> b; a -x-> b"),
            ("strict digraph{a->b[label=x] a->b a->b[label=x]}", "initial a; a -x-> b"),
            ("digraph{a subgraph s{b} a->subgraph s{c}[label=x]}", "initial a; a -x-> b; a -x-> c"),
            (
                "digraph{subgraph s{edge[label=x]} edge[label=y] subgraph s{a->b} {subgraph s{b->a}}}",
                "initial a; a -x-> b; b -y-> a",
            ),
            ("digraph{a {node[label=n] a b} {a}[label=m]}", "initial a; n"),
            (
                r#"digraph N{a[label="\N\N\G"] a->b[label="\T \E \H \N \\N"]}"#,
                r#"initial aaN; aaN -"a a->b b N \\N"-> b"#,
            ),
            (
                "digraph{a->b[label=\"&amp;lt;&eacute;&rarr;&no;\"]}",
                "initial a; a -\"&lt;é→&no;\"-> b",
            ),
            ("digraph{a->b[label=<<!-- <br> -->x<BR/><b>y</b>z>]}", "initial a; a -x yz-> b"),
            (
                "digraph{a->b[label=<<table><tr><td>x</td><td>y</td></tr></table>>]}",
                "initial a; a -x y-> b",
            ),
        ],
    );
}

#[test]
fn the_start_is_found_in_all_its_forms() {
    let starts = [
        "s[shape=point] s->b",
        "\"\"->b",
        "s[label=\"\",color=white] s->b",
        "s[label=\"\",peripheries=0] s->b[label=\"\"]",
        "a[shape=none] b[shape=none] s[shape=none,label=\"\"] s->b",
        "s[shape=None,label=\"\",height=0.0,width=0.0] s->b",
        "s[label=\"\",width=0] s->b",
        "s[shape=plaintext] s->b[label=start]",
        "__start0->b[label=y]",
        "__start1[style=invis] __start1->b[style=invis]",
        "b[initial=true]",
        "pad[style=invis] pad->a[style=invis] Start->b",
    ];
    for start in starts {
        let text = format!("digraph{{a->b[label=x] {start}}}");
        assert_read("a.dot", &[(&text, "initial b; a -x-> b")]);
    }
    assert_read(
        "a.dot",
        &[
            ("digraph{node[shape=plaintext] a->b[label=start]}", "initial a; a -start-> b"),
            (
                "digraph G{mclimit=10 S1[peripheries=2] S0 S1->S0[label=\"b|a\"]}",
                "initial S1; S1 -a|b-> S0",
            ),
            ("digraph BCG{0[peripheries=2] 0->1[label=\"G !a, b\"]}", "initial 0; 0 -G !a, b-> 1"),
            (
                "strict digraph DiskGraph{-1[label=\"x = 0\"] 2[label=\"x = 1\",style=filled] 2->-1[label=Next] subgraph cluster_legend{Next[shape=record]}}",
                "initial \"x = 1\"; \"x = 1\" -Next-> \"x = 0\"",
            ),
        ],
    );
    for name in ["a.dot#b", "a.dot#shut"] {
        let text = "digraph{a->b[label=x] b[label=shut]}";
        assert_eq!(read(name, text, false), ("initial shut; a -x-> shut".into(), vec![]));
    }
}

#[test]
fn tlcs_stuttering_is_a_silent_step() {
    assert_read(
        "a.dot",
        &[(
            "strict digraph DiskGraph{1[style=filled] 1->1[label=A] 1->2[label=B] 1->1[style=dashed] 2->2[style=dashed]}",
            "initial 1; 1 -A-> 1; 1 -B-> 2; 2 -tau-> 2",
        )],
    );
}

#[test]
fn an_escape_cannot_copy_a_long_name_without_end() {
    let name = " ".repeat(1 << 20);
    let nodes = String::from_iter((0..65).map(|node| format!("{node} ")));
    let error = ltsdist::Lts::read(
        "a.dot",
        format!("digraph \"{name}\"{{node[label=\"\\G\"] {nodes}}}").as_bytes(),
    );
    assert!(error.unwrap_err().cause.starts_with("the labels add up to more than 64 MiB"));
}

#[test]
fn a_guess_or_a_loss_gets_a_warning() {
    let cases = [
        (
            "strict digraph{a->b[label=x] a->b[label=y]}",
            "initial a; a -y-> b",
            "1:31: a strict graph",
        ),
        (
            "strict digraph{a->b[label=x] a->b[key=k,label=y]}",
            "initial a; a -x-> b",
            "1:31: a strict graph",
        ),
        ("digraph { a -> b }", "initial a; a -step-> b", "1:13: no edge has a label"),
        (
            "digraph{b a->b[label=x]}",
            "initial b; a -x-> b",
            "1:9: no start arrow marks the initial state",
        ),
        (
            "digraph{a->b[label=x,dir=both]}",
            "initial a; a -x-> b; b -x-> a",
            "1:10: an edge with ‘dir=both’",
        ),
        (
            "digraph{b a->b[label=x,dir=back]}",
            "initial b; b -x-> a",
            "1:12: an edge with ‘dir=back’",
        ),
        ("digraph{a->b[label=x,xlabel=y]}", "initial a; a -x-> b", "1:29: an edge has one label"),
        ("digraph{1a->b[label=x]}", "initial 1a; 1a -x-> b", "1:9: this is read as one name"),
        ("digraph{a->b[label=x,weight=2]}", "initial a; a -x-> b", "1:29: ‘weight’ only steers"),
        (
            "digraph{a->b[label=x] s[shape=point] s->b[label=y]}",
            "initial b; a -x-> b",
            "1:49: this is read as a start arrow",
        ),
        (
            "digraph{a->b[label=x] s[style=invis] s->b[label=y]}",
            "initial b; a -x-> b",
            "1:49: this is read as a start arrow",
        ),
        ("digraph{i[shape=point] i->a i->b}", "initial a; b", "1:30: several states are initial"),
        ("digraph{a[label=\"a/1\"]}", "initial a/1", "1:9: the outputs"),
        (
            "digraph{a->b[label=\"1/0\"] a->b[label=\"1/2\"]}",
            "initial a; a -1 / 0-> b; a -1 / 2-> b",
            "1:20: ‘1/0’ is no fraction",
        ),
        ("digraph{a->b[label=01]}", "initial a; a -01-> b", "1:20: the label ‘01’ is a number"),
        (
            "# 1\ndigraph 1{-1.5->é[xlabel=\"a\\nb\\\n&lt;\"]}",
            "initial \"-1.5\"; \"-1.5\" -a b<-> é",
            "2:26: an edge that seems to list",
        ),
    ];
    for (text, system, warning) in cases {
        assert_eq!(read("", text, false).0, system);
        assert_warned("a.dot", &[(text, warning)]);
    }
}

#[test]
fn a_mark_gets_a_warning_or_on_request_becomes_a_transition() {
    let cases = [
        ("a->b[label=x] b[shape=doublecircle]", "accepting states", "a -x-> b; b -accepting-> b"),
        ("a[peripheries=2] a->b[label=x]", "accepting states", "a -x-> b; a -accepting-> a"),
        ("a->b[label=x] e[shape=point] b->e", "accepting states", "a -x-> b; b -accepting-> b"),
        (
            "a[shape=record,label=\"{<p> a | on}\"] a->a[label=x]",
            "the outputs",
            "a -x-> a; a -output(on)-> a",
        ),
        ("a[label=\"a / on\"] a->a[label=x]", "the outputs", "a -x-> a; a -output(on)-> a"),
        ("a[label=\"a/on\"] a->a[label=x]", "the outputs", "a -x-> a; a -output(on)-> a"),
        (
            "__start0->s s[label=a] s->s[label=\"x:1.0\"]",
            "the outputs",
            "a -x:1.0-> a; a -output(a)-> a",
        ),
        ("a[final=true] a->a[label=x]", "accepting states", "a -x-> a; a -accepting-> a"),
        (
            "a->b[label=\"1/2\"] a->b[label=\"0/1\"]",
            "‘0/1’ is a fraction",
            "a -1 / 2-> b; a -0 / 1-> b",
        ),
        ("a->b[label=\"0/1,1/0\"]", "an edge that seems", "a -0 / 1-> b; a -1 / 0-> b"),
        ("a[xlabel=p] a->a[label=x]", "the outputs", "a -x-> a; a -output(p)-> a"),
        ("a->b[label=\"0,1\"]", "an edge that seems", "a -0-> b; a -1-> b"),
        ("a->b[label=\"x:1, f(y,z)\"]", "an edge that seems", "a -x:1-> b; a -f(y,z)-> b"),
        ("a->b[label=\"x/1\\ny/2\"]", "an edge that seems", "a -x/1-> b; a -y/2-> b"),
        ("a->b[label=<x | y<br />ok>]", "an edge that seems", "a -x ok-> b; a -y ok-> b"),
        ("a->b[label=\"&epsilon;\"]", "‘ε’ is an ordinary", "a -tau-> b"),
        (
            "0[label=a] 1[label=a] 0->1[label=x]",
            "the outputs",
            "a -x-> a~2; a -output(a)-> a; a~2 -output(a)-> a~2",
        ),
    ];
    for (body, warning, marked) in cases {
        let text = format!("digraph{{{body}}}");
        let (_, warnings) = read("", &text, false);
        assert!(
            warnings.len() == 1 && warnings[0].contains(&format!(": {warning}")),
            "{body}: {warnings:?}"
        );
        assert_eq!(read("", &text, true), (format!("initial a; {marked}"), vec![]));
    }
    let two_starts = "digraph{i[shape=point] i->a i->b}";
    assert_eq!(read("", two_starts, true).0, "initial start; start -tau-> a; start -tau-> b");
    assert_read(
        "a.dot",
        &[
            ("digraph{a->b[label=\"pay:2,5\"]}", "initial a; a -pay:2,5-> b"),
            ("digraph{a->b[label=\"f(x, y) / ok, done\"]}", "initial a; a -f(x, y) / ok, done-> b"),
        ],
    );
}

#[test]
fn pytransitions_starts_in_its_active_state() {
    let text = r#"digraph "State Machine" { node [peripheries=1 shape=rectangle style="rounded,filled"]
        solid [label="solid\l"]
        liquid [label="liquid\l" color=red fillcolor=darksalmon peripheries=2]
        solid -> liquid [label=melt] }"#;
    assert_read("a.dot", &[(text, "initial liquid; solid -melt-> liquid")]);
}
