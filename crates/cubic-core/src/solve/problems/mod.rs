//! What a caller asks. Each problem keeps its own exact part beside it.

pub mod bezier;
pub mod complex;
pub mod matrix;
pub mod pair;
pub mod real;
pub mod shape;
pub mod tolerance;
