//! The `ltsdist` command, run as users run it.

use std::{fs, io, process::Command};

use serde_json::{Value, json};

const FILES: [(&str, &str); 19] = [
    ("range.txt", "s0 -close-> s1 -train:[60,inf]-> s2"),
    ("empty.txt", "s0 -close-> s1\ns1 -train:[60,58]-> s2"),
    ("may.dot", "digraph { a -> b [label=x, modality=MAY] }"),
    ("tau.txt", "s0 -close-> s1 -tau-> s2 -train:58-> s3\ns0 -tau-> s4 -close-> s2"),
    ("data.aut", "des (0,4,5)\n(0,i,1)\n(1,close,2)\n(2,\"r(1,2)\",3)\n(3,train:60,4)\n"),
    ("plain.dot", "digraph { a -> b [label=x] }"),
    ("final.dot", "digraph { a -> b [label=x]; b [shape=doublecircle] }"),
    (
        "nfa.dot",
        "digraph { a -> b [label=x]; a -> c [label=x]; c -> b [label=y]; b [peripheries=2] }",
    ),
    ("dfa.dot", "digraph { a -> c [label=x]; c -> b [label=y]; b, c [peripheries=2] }"),
    ("huge.txt", "0 -close-> 1 -train:100000000000000000000000/3-> 2"),
    ("spec.aut", "des (0,2,3)\n(0,\"close\",1)\n(1,\"train:60\",2)\n"),
    ("impl.aut", "des (0,2,3)\n(0,\"close\",1)\n(1,\"train:58\",2)\n"),
    ("waits.txt", "0 -a-> 0 -b-> 1"),
    ("guesses.txt", "0 -a-> 1 -a-> 1\n0 -a:1-> 2 -a:1-> 2 -b-> 3\n0 -b-> 3"),
    ("stop.aut", "des (0,0,1)\n"),
    ("loop.aut", "des (0,1,1)\n(0,\"\u{1b}[2Ja\",0)\n"),
    ("cut.aut", "des (0,2,3)\n(0,\"close\",1)\n(1,\"tra"),
    ("table.csv", "train:60,train:58,7\ntrain:60,train:59,1\n"),
    ("saved.json", include_str!("released/0.1.0/document.json")),
];

/// The exit status, the standard output and the standard error.
fn run(arguments: &str) -> (i32, String, String) {
    let attempt = || -> io::Result<_> {
        let folder = tempfile::tempdir()?;
        FILES.iter().try_for_each(|(name, text)| fs::write(folder.path().join(name), text))?;
        let mut command = Command::new(env!("CARGO_BIN_EXE_ltsdist"));
        command.args(arguments.split(' ')).current_dir(&folder).output()
    };
    let output = attempt().expect("the command starts");
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    (output.status.code().expect("it exits"), text(&output.stdout), text(&output.stderr))
}

fn result(arguments: &str) -> Value {
    let (status, output, errors) = run(&format!("{arguments} --json"));
    assert_eq!(status, 0, "{errors}");
    serde_json::from_str(&output).expect("JSON")
}

#[test]
fn compare_gives_the_value_and_the_play() {
    let step = |from, label, to| json!({ "from": from, "label": label, "to": to });
    let expected = json!({
        "value": "3/2", "approx": 1.5, "warnings": [],
        "play": { "cycle": [], "stem": [
            { "side": "left", "ready": false, "weight": "0",
              "left": step("0", "close", "1"), "right": step("0", "close", "1") },
            { "side": "left", "ready": false, "weight": "2",
              "left": step("1", "train:60", "2"), "right": step("1", "train:58", "2") },
        ] },
    });
    assert_eq!(result("compare spec.aut impl.aut --distance discounted --lambda 0.75"), expected);
}

#[test]
fn a_readers_warning_reaches_the_terminal_and_the_json() {
    let warning = "final.dot:1:16: accepting states count as ordinary ones (‘b’); reading a \
                   language compares the accepted words (--language), and reading marks gives \
                   each such state a loop ‘accepting’ (--marks)";
    for command in ["compare plain.dot final.dot", "spectrum final.dot final.dot"] {
        assert_eq!(run(command).2, format!("warning: {warning}\n"));
        assert_eq!(result(command)["warnings"], json!([warning]));
    }
    assert_eq!(run("convert final.dot a.aut").2, format!("warning: {warning}\n"));
    assert_eq!(result("compare plain.dot final.dot")["value"], "0");
    let marked = result("compare plain.dot final.dot --marks");
    assert_eq!((&marked["value"], &marked["warnings"]), (&json!("inf"), &json!([])));
}

#[test]
fn automata_are_compared_as_languages_and_a_near_miss_gets_a_note() {
    let compare = |flags| format!("compare nfa.dot dfa.dot {flags}");
    assert_eq!(result(&compare("--language --game trace-eq"))["value"], "0");
    assert_eq!(run(&compare("--language --game trace-eq")).2, "");
    assert!(run(&compare("--marks --game trace-eq")).2.contains("use --language in place of"));
    assert!(run(&compare("--language")).2.contains("add --game trace-eq"));
}

#[test]
fn a_missing_answer_is_null() {
    let result = result("compare stop.aut spec.aut --game ready-sim");
    assert_eq!((&result["value"], &result["approx"]), (&json!("inf"), &Value::Null));
    let round = json!({ "side": "right", "ready": true, "weight": "inf", "left": null,
                        "right": { "from": "0", "label": "close", "to": "1" } });
    assert_eq!(result["play"]["stem"], json!([round]));
}

#[test]
fn people_get_a_table() {
    let expected = "\
discounted distance (λ = 9/10) under bisim: 9/5 = 1.8 (verified)
Calculation: 0 + 0.9 · 2 = 9/5 = 1.8

round  challenge  left            right           weight
0      left       0 –close→ 1     0 –close→ 1     0
1      left       1 –train:60→ 2  1 –train:58→ 2  2

The play ends here.
";
    assert_eq!(
        run("compare spec.aut impl.aut --distance discounted --lambda 0.9 --verify").1,
        expected
    );
    let (_, output, _) = run("compare loop.aut loop.aut");
    assert!(output.ends_with("Round 0 repeats forever.\n") && !output.contains('\u{1b}'));
}

#[test]
fn spectrum_lists_every_game_up_to_the_depth() {
    let expected = json!({ "sim": "0", "sim-eq": "inf", "ready-sim": "inf",
                           "ready-sim-eq": "inf", "bisim": "inf",
                           "trace": "0", "trace-eq": "inf", "ready": "inf", "ready-eq": "inf" });
    assert_eq!(result("spectrum stop.aut spec.aut --depth 1")["values"], expected);
    assert_eq!(result("spectrum spec.aut impl.aut")["values"].as_object().unwrap().len(), 25);
}

#[test]
fn a_linear_play_says_which_path_each_round_is_in() {
    let result = result("compare spec.aut impl.aut --game trace");
    assert_eq!((&result["value"], &result["play"]["stem"][1]["path"]), (&json!("2"), &json!(0)));
    assert!(run("compare spec.aut impl.aut --game trace --verify").1.contains("left (path 0)"));
}

#[test]
fn a_sum_has_its_value_and_its_witness_beside_the_bound() {
    let arguments = "spec.aut impl.aut --game trace --distance discounted";
    let compared = result(&format!("compare {arguments}"));
    assert_eq!([&compared["value"], &compared["between"]], [&json!("1"), &json!(null)]);
    assert_eq!(compared["upperBound"], json!({ "game": "sim", "value": "1", "approx": 1.0 }));
    let paths = ["play", "witness"].map(|play| &compared[play]["stem"][1]["path"]);
    assert_eq!(paths, [&json!(null), &json!(0)]);
    assert!(
        run(&format!("compare {arguments} --verify")).1.contains("under trace: 1 (verified)\n")
    );
    let all = result(&format!("spectrum {arguments}"));
    assert_eq!([&all["values"]["trace"], &all["upperBounds"]["trace"]], [&json!("1"); 2]);
}

#[test]
fn an_interval_is_never_given_as_a_value() {
    let arguments = "waits.txt guesses.txt --game trace --distance discounted";
    let compared = result(&format!("compare {arguments}"));
    assert_eq!([&compared["value"], &compared["approx"]], [&json!(null); 2]);
    assert_eq!([&compared["between"][1], &compared["upperBound"]["value"]], [&json!("2"); 2]);
    let text = run(&format!("compare {arguments} --verify")).1;
    assert!(
        text.contains("under trace: between ") && text.contains(" and 2 (verified)\n"),
        "{text}"
    );
    let all = result(&format!("spectrum {arguments}"));
    assert_eq!(
        [&all["values"]["trace"], &all["between"]["trace"]],
        [&json!(null), &compared["between"]]
    );
}

#[test]
fn a_document_brings_its_settings_and_flags_override_them() {
    assert_eq!(result("compare saved.json")["value"], "9/5");
    let result = result("compare saved.json --distance pointwise");
    assert_eq!(result["value"], "2");
    assert_eq!(result["play"]["stem"][1]["right"]["from"], "t1");
}

#[test]
fn a_table_overrides_pairs_and_may_earn_a_warning() {
    let (status, output, errors) = run("compare spec.aut impl.aut --table table.csv");
    assert_eq!((status, output.lines().next()), (0, Some("pointwise distance under bisim: 7")));
    assert!(errors.contains("‘train:60’ to ‘train:58’ is 7, but only 2 by way of ‘train:59’"));
}

#[test]
fn bad_input_exits_with_2_and_a_limit_with_3() {
    let failures = [
        ("compare spec.aut cut.aut", 2, "cut.aut:3:8: the line does not end in"),
        ("compare spec.aut absent.aut", 2, "cannot read absent.aut"),
        ("compare spec.aut", 2, "RIGHT is needed too"),
        ("compare spec.aut impl.aut --lambda 1", 2, "λ must be at least 0 and below 1"),
        ("compare spec.aut impl.aut --game 0-sim", 2, "‘0-sim’ is not a game"),
        ("compare spec.aut impl.aut --distance far", 2, "choose from discrete, pointwise"),
        ("spectrum spec.aut impl.aut --depth 0", 2, "--depth"),
        ("compare spec.aut impl.aut --max-positions 2", 3, "more than 2 positions"),
        ("compare spec.aut impl.aut --max-memory 1k", 3, "raise the limit with --max-memory"),
        ("compare spec.aut impl.aut --max-memory much", 2, "as in 500M"),
    ];
    for (arguments, expected_status, cause) in failures {
        let (status, output, errors) = run(arguments);
        assert_eq!((status, output.as_str()), (expected_status, ""), "{arguments}");
        assert!(errors.contains(cause), "{errors}");
    }
}

#[test]
fn a_weak_move_lists_its_steps() {
    let step = |from, label, to| json!({ "from": from, "label": label, "to": to });
    let result = result("compare spec.aut tau.txt --weak --game sim");
    assert_eq!(result["value"], "2");
    let answer = json!({ "from": "s1", "label": "train:58", "to": "s3",
                         "steps": [step("s1", "tau", "s2"), step("s2", "train:58", "s3")] });
    assert_eq!(result["play"]["stem"][1]["right"], answer);

    let (_, output, errors) = run("compare spec.aut tau.txt --weak --game sim --verify");
    assert!(output.starts_with("weak pointwise distance under sim: 2 (verified)"), "{output}");
    assert!(output.contains("s1 –tau→ s2 –train:58→ s3") && errors.is_empty(), "{output}{errors}");
}

#[test]
fn an_empty_answer_has_the_label_tau_and_no_steps() {
    let result = result("compare spec.aut stop.aut --hide close,train --game sim");
    let empty = json!({ "from": "0", "label": "tau", "to": "0", "steps": [] });
    assert_eq!(result["play"]["stem"][0]["right"], empty);
    assert_eq!(
        result["warnings"],
        json!(["‘train:60’ on the left is silent, so its weight is dropped"])
    );
}

#[test]
fn silent_steps_are_mentioned_where_they_may_explain_a_distance() {
    let notes = [
        ("compare spec.aut tau.txt", "‘tau’ is visible here; for silent steps, add --weak"),
        ("spectrum spec.aut tau.txt --json", "add --weak"),
        ("compare spec.aut data.aut --weak", "‘i’ is visible here; for silent steps, add --hide i"),
        (
            "compare tau.txt data.aut",
            "‘tau’ and ‘i’ are visible here; for silent steps, add --hide i",
        ),
    ];
    for (arguments, note) in notes {
        assert!(run(arguments).2.contains(note), "{arguments}");
    }
    for arguments in ["tau.txt tau.txt", "spec.aut impl.aut", "spec.aut tau.txt --weak"] {
        assert_eq!(run(&format!("compare {arguments}")).2, "", "{arguments}");
    }
    assert_eq!(result("compare spec.aut tau.txt")["warnings"], json!([]));
}

#[test]
fn hidden_names_come_in_lists() {
    for hide in ["--hide i,r", "--hide i --hide r", "--hide r(1,2),i,"] {
        let result = result(&format!("compare spec.aut data.aut {hide}"));
        assert_eq!((&result["value"], &result["warnings"]), (&json!("0"), &json!([])), "{hide}");
    }
}

#[test]
fn a_specification_needs_its_flag_and_says_so() {
    let (_, output, errors) = run("compare impl.aut range.txt");
    assert!(output.starts_with("pointwise distance under bisim: inf"), "{output}");
    let note = "note: ‘train:[60,inf]’ is an ordinary action here; for may transitions and ranges, \
                add --modal\n";
    assert_eq!(errors, note);
    let (_, output, errors) = run("compare impl.aut range.txt --modal --verify");
    assert!(output.starts_with("modal pointwise distance under bisim: 2 (verified)"), "{output}");
    assert_eq!(errors, "");

    assert!(run("compare may.dot plain.dot").2.ends_with("(--modal)\n"));
    assert_eq!(result("compare may.dot plain.dot --modal")["value"], "inf");
    assert_eq!(result("compare plain.dot may.dot --modal")["value"], "0");
}

#[test]
fn a_bad_range_is_bad_input() {
    let faults = [
        ("compare impl.aut empty.txt --modal", "error: empty.txt:2:5: ‘[60,58]’ is empty"),
        ("spectrum range.txt impl.aut --modal --distance max-lead", "error: range.txt:1:17: "),
    ];
    for (command, start) in faults {
        let (status, output, errors) = run(command);
        assert!(status == 2 && output.is_empty() && errors.starts_with(start), "{errors}");
    }
}

#[test]
fn a_huge_value_has_no_false_digits() {
    let output = run("compare huge.txt spec.aut").1;
    assert!(output.contains("99999999999999999999820/3 ≈ 3.333e22\n"), "{output}");
}

#[test]
fn a_file_that_is_too_large_is_refused_without_being_read() {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes, limit) in [("a.aut", 1 << 30, "1 GiB"), ("a.dot", 64 << 20, "64 MiB")] {
        let path = folder.path().join(name);
        fs::File::create(&path).unwrap().set_len(bytes + 1).unwrap();
        // Reading the file would take more memory than this, which has the exit status 3.
        let (status, _, errors) =
            run(&format!("compare {} spec.aut --max-memory 20M", path.display()));
        assert!(status == 2 && errors.ends_with(&format!("larger than {limit}\n")), "{errors}");
    }
}

#[cfg(unix)]
#[test]
fn convert_replaces_a_file_whole_or_not_at_all() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    let saved = include_str!("released/0.1.0/document.json");
    fs::write(path("saved.json"), saved).unwrap();
    fs::set_permissions(path("saved.json"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("saved.json", path("link.json")).unwrap();
    fs::write(path("long.txt"), format!("s{}", " -again-> s".repeat(100))).unwrap();
    let convert = |limit: &str| {
        let script =
            format!("trap '' XFSZ; ulimit -f {limit}; \"$0\" convert long.txt link.json#left");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_ltsdist")]).current_dir(&folder);
        shell.output().unwrap().status.code()
    };

    // A limit on the size of files stands in for a full disk.
    assert_eq!(convert("1"), Some(1));
    assert_eq!(fs::read_to_string(path("saved.json")).unwrap(), saved);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
    assert!(run("--help").1.contains("1 if the result cannot be written"));

    assert_eq!(convert("1000"), Some(0));
    assert!(fs::read_to_string(path("saved.json")).unwrap().contains("again"));
    assert_eq!(fs::metadata(path("saved.json")).unwrap().permissions().mode() & 0o777, 0o640);
}
