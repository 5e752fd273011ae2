//! Any text as LaTeX that pdflatex sets without further packages.

use crate::lts::composed;

/// Each character, followed by what stands for it in running text.
const TEXT: &str = r##"#\# $\$ %\% &\& _\_ {\{ }\} \\textbackslash{} ~\textasciitilde{} ^\textasciicircum{}
    <\textless{} >\textgreater{} |\textbar{} "\texttt{\char34} `\texttt{\`{}} -{-} ,{,} '{'} ‘{`} ’{'}
    “{``} ”{''} –{--} —{---} …\dots{} €\texteuro{} £\pounds{} §\S{} °\textdegree{}"##;

/// Each character, followed by what stands for it in mathematics.
const MATH: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
    λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi
    ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ∞\infty ×\times
    ÷\div ±\pm ·\cdot ⋅\cdot −- ≈\approx ≤\leq ≥\geq ≠\neq ≡\equiv ∼\sim →\rightarrow ←\leftarrow
    ↔\leftrightarrow ⇒\Rightarrow ¬\neg ∧\wedge ∨\vee ∈\in ∅\emptyset ∪\cup ∩\cap ⊥\bot ⊤\top
    ⟨\langle ⟩\rangle ‖\| ′{}' •\bullet ✓\surd ▲\bigtriangleup ▼\bigtriangledown";

const SCRIPTS: [(char, &str); 2] = [('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"), ('_', "₀₁₂₃₄₅₆₇₈₉₊₋ₙ")];
const ON_THE_LINE: &str = "0123456789+-n";

/// Escapes `text`. A character that pdflatex lacks is shown by its code point, as it would stop the
/// run.
pub fn escape(text: &str) -> String {
    let mut latex = String::new();
    for c in composed(text).chars() {
        if let Some(command) = look_up(TEXT, c) {
            latex += command;
        } else if let Some(command) = look_up(MATH, c) {
            latex += &format!("${command}$");
        } else if let Some((level, symbol)) = script(c) {
            latex += &format!("${level}{{{symbol}}}$");
        } else if c.is_whitespace() {
            latex.push(' ');
        } else if c.is_ascii_graphic() || (('À'..='ž').contains(&c) && !"ĦħĸĿŀŉŦŧ".contains(c))
        {
            latex.push(c);
        } else {
            latex += &format!("{{\\tiny[U+{:04X}]}}", u32::from(c));
        }
    }
    latex
}

fn look_up(table: &'static str, character: char) -> Option<&'static str> {
    if character.is_ascii_alphanumeric() {
        return None;
    }
    table.split_ascii_whitespace().find_map(|entry| entry.strip_prefix(character))
}

fn script(character: char) -> Option<(char, char)> {
    SCRIPTS.iter().find_map(|&(level, symbols)| {
        let (_, symbol) =
            symbols.chars().zip(ON_THE_LINE.chars()).find(|&(c, _)| c == character)?;
        Some((level, symbol))
    })
}
