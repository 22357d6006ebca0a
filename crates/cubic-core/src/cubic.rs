//! The polynomial.

/// The polynomial `a x³ + b x² + c x + d`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cubic<T = f64> {
    /// The coefficient of `x³`.
    pub a: T,
    /// The coefficient of `x²`.
    pub b: T,
    /// The coefficient of `x`.
    pub c: T,
    /// The constant term.
    pub d: T,
}

impl<T> Cubic<T> {
    /// The polynomial `a x³ + b x² + c x + d`: highest power first.
    pub const fn new(a: T, b: T, c: T, d: T) -> Self {
        Self { a, b, c, d }
    }
}
