//! Graphviz DOT. It is parsed as Graphviz does, and the graph is read by the conventions of the
//! tools that draw automata.

mod graph;
mod label;
mod nodes;
mod parser;
mod places;
mod read;
mod tokens;
mod write;

pub use parser::recognizes;
pub use read::read;
pub use write::write;
