//! The explanations, from the page's actions to what the worker gives for them.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{End, MaxMin};
use ltsdist::{Distance, Side};
use ltsdist_protocol::explanation::Changes;
use ltsdist_protocol::graph::{Edge, GraphPart};
use ltsdist_protocol::request::Question;
use ltsdist_protocol::response::Explanation;
use ltsdist_protocol::values::{Finding, Games, Power};

use super::support::{attributes, solve};
use crate::model::action::{Action, TabAction};
use crate::model::analysis::bookmark::{Role, Tab};
use crate::model::analysis::playback::Control;
use crate::model::analysis::questions::Section;
use crate::model::analysis::state::AnalysisAction;
use crate::model::layout::weight_plot::WeightPlot;
use crate::model::settings::fields::games_on_offer;
use crate::model::state::{Announcement, Model};
use crate::model::teaching::examples::EXAMPLES;
use crate::narration::changes::introduction;
use crate::narration::feedback::feedback;
use crate::narration::phrase::plain_text;
use crate::narration::settings::game_name;
use crate::testing::explanation;

fn example(title: &str, tab: Tab) -> Model {
    let mut documents = EXAMPLES.iter().map(|example| example.document());
    let mut model = Model::new(documents.find(|document| document.title.contains(title)).unwrap());
    act(&mut model, AnalysisAction::Tab(tab).into());
    model
}

fn act(model: &mut Model, action: Action) {
    model.update(action);
    solve(model);
}

fn shown(model: &Model) -> Explanation {
    let found = model.analysis.tab_content.as_ref().unwrap().response.as_ref().unwrap();
    Explanation::clone(found)
}

fn table(model: &Model) -> MaxMin {
    let Explanation::BestMoves(found) = shown(model) else { panic!("not a table") };
    found.table
}

/// Clicks the first entry that is optimal, or the first that is not. Gives its next states.
fn go(model: &mut Model, is_optimal: bool) -> Option<[usize; 2]> {
    let table = table(model);
    let mut entries =
        table.rows.iter().flat_map(|row| row.entries.iter().map(move |entry| (row, entry)));
    let (row, entry) =
        entries.find(|(row, entry)| (row.is_best && entry.is_best) == is_optimal).unwrap();
    act(model, Action::InTab(TabAction::Go(row.challenge.id, Some(entry.answer.id))));
    entry.next
}

fn states(model: &Model) -> [usize; 2] {
    Side::BOTH.map(|side| model.analysis.play().unwrap().state(side, model.analysis.playback.step))
}

#[test]
fn an_optimal_entry_steps_through_the_play_lap_after_lap() {
    let mut model = example("may run late", Tab::Why);
    for _ in 0..7 {
        let next = go(&mut model, true);
        assert_eq!((Some(table(&model).states), Some(states(&model))), (next, next));
        assert!(model.analysis.contest().is_none());
    }
}

#[test]
fn another_entry_begins_a_variation_even_where_no_role_may_be_taken() {
    let mut model = example("Pay now", Tab::Why);
    act(&mut model, Action::SetUp(attributes("mode=watch").0));
    let next = go(&mut model, false);
    assert_eq!((Some(table(&model).states), Some(states(&model))), (next, next));
    let contest = model.analysis.contest().unwrap();
    assert_eq!((contest.utility.as_ref().unwrap().headline(), contest.mistakes.len()), ("5", 1));
    assert_eq!(model.analysis.role, Role::Watch);

    let mut linked = example("Pay now", Tab::Play);
    act(&mut linked, AnalysisAction::Restore(model.analysis.bookmark()).into());
    assert_eq!(table(&linked), table(&model));

    act(&mut model, AnalysisAction::TakeBack(0).into());
    assert!(model.analysis.contest().is_none());
}

#[test]
fn the_graph_has_the_strategies_for_the_current_lead() {
    let mut model = example("needs memory", Tab::Graph);
    for step in 0..8 {
        act(&mut model, AnalysisAction::Playback(Control::Seek(step)).into());
        let Explanation::Graph(graph) = shown(&model) else { panic!("not a graph") };
        let play = model.analysis.play().unwrap();
        let from = graph.node_at(step).unwrap();
        let bold =
            graph.part.edges.iter().find(|edge| edge.from == from && edge.is_optimal).unwrap();
        match bold.answers.is_empty() {
            true => assert_eq!(Some(bold.to), graph.node_at(step + 1)),
            false => assert_eq!(step % 2, 1),
        }
        let [lead, _] = graph.part.lead.unwrap();
        let before =
            (step / 2).checked_sub(1).map_or("0", |round| play.rounds[round].sum.headline());
        assert_eq!(lead.headline(), before);
    }
}

#[test]
fn the_best_weight_can_be_put_in_and_its_plot_stays() {
    let mut model = example("The train crossing", Tab::Why);
    act(&mut model, AnalysisAction::Section(Section::Changes).into());
    let plot = |model: &Model| match shown(model) {
        Explanation::Changes(changes) => changes.plot.unwrap(),
        _ => panic!("not the changes"),
    };
    assert_eq!(Side::BOTH.map(|side| model.analysis.supports(side)), [[1], [1]]);
    let (parameter, samples) = plot(&model);
    let label = WeightPlot::of(&samples).best.unwrap().label.clone();
    let relabel = Action::InTab(TabAction::Relabel(parameter, label));

    let mut locked = example("The train crossing", Tab::Why);
    act(&mut locked, Action::SetUp(attributes("lock=right").0));
    act(&mut locked, relabel.clone());
    assert_eq!(locked.analysis.play().unwrap().exact, "2");

    act(&mut model, relabel);
    assert_eq!(model.document().right.transitions[1].label, "train:60");
    assert_eq!(model.analysis.play().unwrap().exact, "0");
    assert!(plot(&model).0 == parameter && WeightPlot::of(&plot(&model).1).best.is_none());
    act(&mut model, Action::Undo);
    assert_eq!(model.analysis.play().unwrap().exact, "2");
}

#[test]
fn the_best_weight_gives_the_plotted_value_for_a_chosen_pair() {
    let mut model = example("The train crossing", Tab::Why);
    act(&mut model, AnalysisAction::StartAt(Some([1, 1])).into());
    act(&mut model, AnalysisAction::Section(Section::Changes).into());
    let Explanation::Changes(changes) = shown(&model) else { panic!("not the changes") };
    let (parameter, samples) = changes.plot.unwrap();
    let best = WeightPlot::of(&samples).best.unwrap();
    act(&mut model, Action::InTab(TabAction::Relabel(parameter, best.label.clone())));
    assert_eq!(model.analysis.game.start, Some([1, 1]));
    assert_eq!(Some(&model.analysis.play().unwrap().value), best.distance.as_ref());
}

#[test]
fn an_entry_that_changes_the_role_says_so() {
    let mut model = example("Pay now", Tab::Why);
    act(&mut model, AnalysisAction::Role(Role::Maximizer).into());
    go(&mut model, false);
    assert_eq!(
        (model.analysis.role, &model.announcement),
        (Role::Both, &Some(Announcement::PlaysBoth))
    );
    act(&mut model, AnalysisAction::Role(Role::Watch).into());
    assert_eq!(model.announcement, None);
}

#[test]
fn each_example_of_the_spectrum_gains_where_its_lesson_says() {
    let cases = [
        ("Same traces", Power::Adapting),
        ("An offer too many", Power::ReadyMove),
        ("A switch that pays", Power::OneSwitch),
        ("two switches", Power::MoreSwitches),
    ];
    for (title, power) in cases {
        let Explanation::Spectrum(spectrum) = shown(&example(title, Tab::Spectrum)) else {
            panic!("not a spectrum")
        };
        let Games::Named(games) = spectrum.games else { panic!("not the named games") };
        let gain = games.into_iter().find_map(|game| game.gain).unwrap();
        assert_eq!(
            (gain.power, gain.first_use.is_some()),
            (power, power != Power::Adapting),
            "{title}"
        );
    }
}

fn crossings(GraphPart { edges, .. }: &GraphPart) -> usize {
    let cross = |a: &Edge, b: &Edge| {
        let [[a_tail, .., a_tip], [b_tail, .., b_tip]] = [a.curve.0, b.curve.0];
        a_tail.x == b_tail.x && a_tail.y < b_tail.y && a_tip.y > b_tip.y
    };
    edges.iter().map(|a| edges.iter().filter(|b| cross(a, b)).count()).sum()
}

#[test]
fn each_example_is_drawn_whole_and_rightwards_with_no_overlap_and_few_crossings() {
    let documents = EXAMPLES.iter().map(|example| example.document());
    for document in documents.filter(|document| !document.settings.game.is_linear()) {
        let question =
            Question::Graph { moves: Vec::new(), first: 0, lead_rounds: 0, unfolded: Vec::new() };
        let Explanation::Graph(graph) = explanation(&document, question) else {
            panic!("not a graph")
        };
        let GraphPart { nodes, edges, is_whole, .. } = &graph.part;
        let crossings = crossings(&graph.part);
        assert!(
            *is_whole && 20 * crossings <= edges.len(),
            "{}: {crossings} crossings",
            document.title
        );
        assert!(edges.iter().all(|edge| nodes[edge.from].frame.max.x < nodes[edge.to].frame.min.x));
        for (index, node) in nodes.iter().enumerate() {
            assert!(nodes[..index].iter().all(|other| !other.frame.overlaps(node.frame)));
        }
    }
}

fn changes(document: &Document) -> Changes {
    let mut model = Model::new(document.clone());
    act(&mut model, AnalysisAction::Tab(Tab::Why).into());
    act(&mut model, AnalysisAction::Section(Section::Changes).into());
    let Explanation::Changes(changes) = shown(&model) else { panic!("not the changes") };
    changes
}

#[test]
fn only_a_challenge_without_an_answer_is_said_to_have_none() {
    let told = |title| introduction(&changes(example(title, Tab::Play).document()));
    assert!(told("Who enters next").ends_with("at a cost that the settings fix."));
    assert!(told("A lift to repair").ends_with("no move there that can answer."));
}

#[test]
fn the_plot_of_a_range_opens_on_the_end_that_sticks_out() {
    let mut lift = Document::clone(example("A lift to repair", Tab::Play).document());
    lift.left.transitions[2].label = "close:2".into();
    let end = |lift: &Document| changes(lift).plot.unwrap().0.end;
    assert_eq!(end(&lift), Some(End::High));
    lift.left.transitions[1].label = "arrive:[-9,34]".into();
    assert_eq!(end(&lift), Some(End::Low));
    lift.settings.labels = "excess".parse().unwrap();
    assert_eq!(end(&lift), Some(End::High));
}

#[test]
fn the_spectrum_says_that_the_maximum_lead_takes_no_ranges() {
    let model = example("A lift to repair", Tab::Spectrum);
    let Explanation::Spectrum(spectrum) = shown(&model) else { panic!("not a spectrum") };
    for (&distance, finding) in Distance::ALL.iter().zip(&spectrum.distances) {
        assert_eq!(*finding == Finding::HasRange, distance == Distance::MaxLead);
    }
}

#[test]
fn a_game_that_is_chosen_by_its_name_has_no_hidden_depth() {
    let settings = example("A switch that pays", Tab::Play).document().settings.clone();
    let offered = games_on_offer(settings.game);
    let game = |name| offered.iter().find(|&&game| game_name(&settings, game) == name).unwrap();
    let names = ["Simulation", "2-nested simulation", "Ready simulation"];
    assert_eq!(names.map(|name| game(name).to_string()), ["sim", "2-sim", "ready-sim"]);
    assert_eq!(offered.len(), games_on_offer(*game("Simulation")).len() + 1);
}

#[test]
fn a_mistake_in_the_cycle_is_said_to_repeat_on_every_lap() {
    let mut model = example("may run late", Tab::Play);
    act(&mut model, AnalysisAction::Role(Role::Maximizer).into());
    for label in ["close", "train:58", "open"] {
        act(&mut model, AnalysisAction::Playback(Control::Seek(usize::MAX)).into());
        let offer = model.analysis.offers().into_iter().find(|it| it.name.starts_with(label));
        act(&mut model, AnalysisAction::Pick(offer.unwrap().pick).into());
    }
    let told = plain_text(feedback(model.analysis.play().unwrap(), model.document(), false));
    let expected = "was a mistake that costs 1.71: it is worth ≈11.24, and train:63 → t3 is worth \
                    ≈12.95. It repeats on every lap, which costs ≈6.31 in all.";
    assert!(told.ends_with(expected), "{told}");
}
