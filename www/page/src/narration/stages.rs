//! The solver's steps in words, and what it knows after each.

use ltsdist::unstable::explain::{Number, Step};
use ltsdist::unstable::game::Player;
use ltsdist::unstable::solve::Event;
use ltsdist::{Distance, Options};
use ltsdist_protocol::graph::{Edge, Node};

/// The solver's work up to some step. Stage 0 is before the first step, and one more stage follows
/// the last.
pub struct Stage<'a> {
    /// The steps that have been made.
    made: &'a [Step],
    pub is_last: bool,
}

impl<'a> Stage<'a> {
    pub fn new(steps: &'a [Step], stage: usize) -> Self {
        Self { made: &steps[..stage.min(steps.len())], is_last: stage > steps.len() }
    }

    pub fn current(&self) -> Option<&'a Step> {
        self.made.last().filter(|_| !self.is_last)
    }

    /// What is known about a node, and whether this step has changed that.
    pub fn finding(&self, node: &Node) -> (String, bool) {
        if node.challenge.is_some() {
            return (String::new(), false);
        }
        if let Some(leads) = self.leads(node.position) {
            return (leads, true);
        }
        let earlier = self.made.split_last().map_or(&[][..], |(_, earlier)| earlier);
        let value = latest_value(self.made, node.position);
        let is_changed = value != latest_value(earlier, node.position);
        (value.map_or("?".into(), Number::to_string), is_changed)
    }

    /// The leads that the latest step has marked at a position, if it tried a bound.
    fn leads(&self, position: usize) -> Option<String> {
        let step = self.made.last().filter(|step| tries_bound(step))?;
        match Vec::from_iter(findings(step, position))[..] {
            [] => None,
            [only] => Some(format!("lead {only}")),
            [first, second] => Some(format!("lead {first}, {second}")),
            [first, second, ..] => Some(format!("lead {first}, {second}, …")),
        }
    }

    /// Whether this step's strategies take the edge.
    pub fn plays(&self, edge: &Edge) -> bool {
        let mut rounds = self.current().into_iter().flat_map(|step| &step.rounds);
        rounds.any(|&(challenge, answer)| {
            let has_answer = edge.answers.iter().any(|&(id, _)| id == answer);
            challenge == edge.challenge && (edge.answers.is_empty() || has_answer)
        })
    }

    /// Tells what happens at this stage. `value` is the value of the first node.
    pub fn sentence(&self, settings: &Options, value: &Number) -> String {
        let Some(step) = self.current() else {
            return if self.is_last { conclusion(settings, value) } else { plan(settings) };
        };
        let earlier = &self.made[..self.made.len() - 1];
        let is_first_guess =
            !earlier.iter().any(|step| matches!(step.event, Event::Improvement(_)));
        let found = step.findings.first().map_or("", |(_, value)| value.headline());
        match &step.event {
            Event::Layer(1) => {
                format!("Layer 1: here the maximizer wins at once, which is worth {found}.")
            }
            Event::Layer(layer) => format!(
                "Layer {layer}: here the maximizer has a challenge whose answers all lead into earlier \
                 layers. That is worth {found}."
            ),
            Event::Threshold(weight) => {
                format!(
                    "Threshold {weight}: here the maximizer can force a cost of {weight}, and no more."
                )
            }
            Event::Improvement(_) if is_first_guess => "Both start with the moves that are best \
                for one round, in bold. Each node gets the value of the play that follows."
                .into(),
            Event::Improvement(player) => format!(
                "The {} switches to moves that promise {} by the values so far. Then the values \
                 are worked out anew.",
                player.name(),
                if *player == Player::Maximizer { "more" } else { "less" },
            ),
            Event::Drift(rises) => format!(
                "Here the maximizer can keep the mean of left − right {} 0, so the lead {} without bound.",
                if *rises { "above" } else { "below" },
                if *rises { "rises" } else { "falls" },
            ),
            Event::BoundHolds(tried, kept) => format!(
                "Bound {tried} holds: from each marked lead the minimizer has an answer to every challenge \
                 that gets to a marked lead, all within ±{kept}."
            ),
            Event::BoundFails(tried, next) => format!(
                "Bound {tried} fails: from the marked leads the maximizer breaks it. No bound below {next} \
                 can hold."
            ),
        }
    }
}

/// The sentence that is shown when there are no stages.
pub fn too_large(positions: Option<usize>) -> String {
    match positions {
        Some(count) => format!("With {count} positions, this game is too large to step through."),
        None => "This game is too large to step through.".into(),
    }
}

fn tries_bound(step: &Step) -> bool {
    matches!(step.event, Event::BoundHolds(..) | Event::BoundFails(..))
}

fn findings(step: &Step, position: usize) -> impl Iterator<Item = &Number> {
    step.findings.iter().filter(move |(at, _)| *at == position).map(|(_, number)| number)
}

fn latest_value(steps: &[Step], position: usize) -> Option<&Number> {
    let mut about_values = steps.iter().rev().filter(|step| !tries_bound(step));
    about_values.find_map(|step| findings(step, position).next())
}

fn plan(settings: &Options) -> String {
    let plan = match settings.distance {
        Distance::Pointwise => {
            "The solver works backwards, from the greatest cost down: where can the maximizer \
             force it?"
        }
        Distance::Discounted if settings.lambda.to_string() == "0" => {
            "With λ = 0 only one round counts, so the solver just compares its costs."
        }
        Distance::Discounted | Distance::LimitAverage => {
            "The solver removes the nodes from which the maximizer forces ∞. On the rest, it \
             improves two strategies in turn."
        }
        Distance::MaxLead => {
            "The solver removes the nodes from which the lead can be made to drift off. On the \
             rest, it tries bounds for the lead."
        }
        _ => "The solver works backwards in layers: where can the maximizer force a mismatch?",
    };
    format!(
        "{plan} The picture is the game graph. A value is ? until it is found, and yellow when it changes."
    )
}

fn conclusion(settings: &Options, value: &Number) -> String {
    let reason = match settings.distance {
        Distance::Discounted | Distance::LimitAverage => "Neither player can improve",
        Distance::MaxLead if value.is_finite() => "No smaller bound holds",
        Distance::MaxLead => "No bound holds",
        _ => "From the other nodes the maximizer can force nothing",
    };
    format!("{reason}. The first node’s value, {}, is the distance.", value.headline())
}
