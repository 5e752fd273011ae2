//! What each action does to the whole model. `reducer` hands an action to the file of its feature.

mod exercises;
mod framing;
mod gestures;
mod lessons;
mod opening;
mod playing;
mod reducer;
pub mod tabs;
mod texts;
