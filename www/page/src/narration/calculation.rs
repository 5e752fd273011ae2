//! The words beside the calculation of a play's utility.

use ltsdist::Distance;
use ltsdist::unstable::explain::Rule;

pub fn about_rule(rule: Rule, distance: Distance, has_cycle: bool) -> &'static str {
    match rule {
        Rule::Empty => "The maximizer has no challenge, so nothing counts.",
        Rule::Greatest if distance == Distance::Discrete => {
            "Each round costs 0, or ∞ for a mismatch. The greatest cost counts."
        }
        Rule::Greatest => "The greatest cost of any round.",
        Rule::FirstMismatch => "1/(1 + n), where round n is the first mismatch.",
        Rule::NoMismatch => "No round is a mismatch, so nothing counts.",
        Rule::Sum => "Round n counts λⁿ times its cost.",
        Rule::Series => "Round n counts λⁿ times its cost. Laps make a geometric series.",
        Rule::FirstRound => "With λ = 0, only the cost of round 0 counts.",
        Rule::Infinite => "One infinite cost makes the utility infinite.",
        Rule::Mean => "The mean cost of a round in the cycle. The rounds before it do not count.",
        Rule::Vanishing => "The play ends. Its sum is spread over ever more rounds that cost 0.",
        Rule::GreatestLead if has_cycle => {
            "The greatest size of the lead. A round adds left − right, and a lap adds 0."
        }
        Rule::GreatestLead => "The greatest size of the lead, to which a round adds left − right.",
        Rule::Drift => "Each of n laps of the cycle adds the same to the lead.",
    }
}
