//! What each action does to the whole model. `reducer` hands an action to the file of its feature.

mod framing;
mod gestures;
mod lessons;
mod playing;
mod reducer;
pub mod tabs;
pub mod texts;
