//! The inside of the `<lts-distance>` element. `js/element.js` is its outside.
//!
//! Each module uses only those before it: `narration`, `model`, `browser`, `view`. The page solves
//! no game and reads no file. It asks a worker, in the terms of `ltsdist_protocol`.

mod browser;
mod model;
mod narration;
#[cfg(test)]
mod testing;
mod view;
