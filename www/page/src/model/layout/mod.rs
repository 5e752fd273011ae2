//! Where the panes of the page and the parts of its charts go. The views only draw the result.

pub mod chart;
pub mod discount_plot;
pub mod graph_view;
pub mod heat_map;
pub mod legend;
pub mod offer_tag;
pub mod range_picture;
pub mod screen;
pub mod spectrum;
pub mod traces;
pub mod weight_plot;
