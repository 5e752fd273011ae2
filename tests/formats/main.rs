//! Reading, writing and drawing systems.

mod aut_tables_documents;
mod ccs;
mod dot;
mod drawings;
mod files;
mod labels;
mod languages;
mod laws;
mod modal;
mod reading;
mod round_trip;
mod systems;
