//! The requests and responses that cross between the page and its workers, as plain data.

#![allow(missing_docs, reason = "most fields of these records say all by their names")]

pub mod ccs;
pub mod contest;
pub mod explanation;
pub mod file;
pub mod graph;
pub mod moves;
pub mod objects;
pub mod packed;
pub mod play;
pub mod request;
pub mod response;
pub mod timeline;
pub mod values;
