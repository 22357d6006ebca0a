//! Polynomials and their factors as text.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use num_complex::Complex;

use crate::{Cubic, Factors, Float, QuadraticFactor};

/// The superscript of each power.
const POWERS: [&str; 4] = ["", "", "²", "³"];

/// A formula without its zero terms, with the shortest digits that read back. A precision applies
/// to each number, and a width to the whole.
///
/// ```
/// # use cubic_core::Cubic;
/// assert_eq!(Cubic::new(1.0, -6.0, 11.0, -6.0).to_string(), "x³ - 6x² + 11x - 6");
/// assert_eq!(format!("{:>14.2}", Cubic::new(0.0, -0.5, 0.0, 2.0)), "-0.50x² + 2.00");
/// ```
impl<T: Float> Display for Cubic<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, |text| text.polynomial(self.coefficients().map(real)))
    }
}

/// As for real coefficients, with those that are not real in brackets: `x³ + (1 - 2i)x`.
impl<T: Float> Display for Cubic<Complex<T>> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, |text| text.polynomial(self.coefficients()))
    }
}

impl<T: Float> Display for Factors<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, |text| text.factors(self))
    }
}

fn real<T: Float>(re: T) -> Complex<T> {
    Complex::new(re, T::default())
}

/// Writes `formula` with the width, fill and alignment of `f`, to the left unless that says
/// otherwise. With no buffer to hold the text, a first pass measures it.
fn pad(f: &mut Formatter<'_>, formula: impl Fn(&mut Text) -> fmt::Result) -> fmt::Result {
    struct Count(usize);

    impl Write for Count {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0 += piece.chars().count();
            Ok(())
        }
    }

    let (precision, fill, mut length) = (f.precision(), f.fill(), Count(0));
    if f.width().is_some() {
        formula(&mut Text { out: &mut length, precision })?;
    }
    let spare = f.width().unwrap_or(0).saturating_sub(length.0);
    let before = match f.align() {
        None | Some(Alignment::Left) => 0,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Right) => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    formula(&mut Text { out: f, precision })?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// A formula being written.
struct Text<'a> {
    out: &'a mut dyn Write,
    precision: Option<usize>,
}

impl Text<'_> {
    fn factors<T: Float>(&mut self, factors: &Factors<T>) -> fmt::Result {
        let Factors { leading, roots, quadratic } = *factors;
        self.coefficient(real(leading), true, !roots.is_empty() || quadratic.is_some())?;
        // A bare `x` reads best in front.
        let runs = || roots.chunk_by(T::eq);
        let is_zero = |run: &&[T]| run[0].widen() == 0.0;
        for run in runs().filter(is_zero).chain(runs().filter(|run| !is_zero(run))) {
            self.linear(run[0])?;
            self.out.write_str(POWERS[run.len()])?;
        }
        quadratic.map_or(Ok(()), |quadratic| self.quadratic(quadratic))
    }

    fn linear<T: Float>(&mut self, root: T) -> fmt::Result {
        match root.widen() {
            0.0 => self.out.write_str("x"),
            root => self.monic([T::narrow(1.0), T::narrow(-root)]),
        }
    }

    /// As `(x² + px + q)`; or as `((x - re)² + im²)`, if rounding has given the former a real root.
    fn quadratic<T: Float>(&mut self, factor: QuadraticFactor<T>) -> fmt::Result {
        let (QuadraticFactor { p, q, root }, one) = (factor, T::narrow(1.0));
        if Cubic::new(T::default(), one, p, q).real_roots().is_ok_and(|roots| roots.is_empty()) {
            return self.monic([one, p, q]);
        }
        self.out.write_str("(")?;
        self.linear(root.re)?;
        self.out.write_str("² + (")?;
        self.number(root.im)?;
        self.out.write_str(")²)")
    }

    fn monic<T: Float, const N: usize>(&mut self, coefficients: [T; N]) -> fmt::Result {
        self.out.write_str("(")?;
        self.polynomial(coefficients.map(real))?;
        self.out.write_str(")")
    }

    /// Highest power first.
    fn polynomial<T: Float, const N: usize>(&mut self, terms: [Complex<T>; N]) -> fmt::Result {
        let mut is_first = true;
        for (power, k) in (0..N).rev().zip(terms) {
            if k != real(T::default()) {
                self.coefficient(k, is_first, power > 0)?;
                write!(self.out, "{}{}", if power > 0 { "x" } else { "" }, POWERS[power])?;
                is_first = false;
            }
        }
        if is_first { self.number(T::default()) } else { Ok(()) }
    }

    /// `k` with the sign that joins it to the terms before. A 1 that `multiplies` is left out.
    fn coefficient<T: Float>(
        &mut self,
        k: Complex<T>,
        is_first: bool,
        multiplies: bool,
    ) -> fmt::Result {
        let (re, im) = (k.re.widen(), k.im.widen());
        self.out.write_str(match (is_first, re < 0.0 && im == 0.0) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        })?;
        if im != 0.0 {
            self.out.write_str("(")?;
            self.number(k.re)?;
            self.out.write_str(if im < 0.0 { " - " } else { " + " })?;
            self.multiplier::<T>(im.abs())?;
            self.out.write_str("i)")
        } else if multiplies {
            self.multiplier::<T>(re.abs())
        } else {
            self.number(T::narrow(re.abs()))
        }
    }

    /// A number before a letter or a bracket. A space keeps `inf` and `NaN` apart from it.
    fn multiplier<T: Float>(&mut self, value: f64) -> fmt::Result {
        if value != 1.0 {
            self.number(T::narrow(value))?;
        }
        self.out.write_str(if value.is_finite() { "" } else { " " })
    }

    /// With an exponent only where plain digits would run long.
    fn number<T: Float>(&mut self, value: T) -> fmt::Result {
        let is_plain = value.widen() == 0.0 || (1e-5..1e16).contains(&value.widen().abs());
        match (self.precision, is_plain) {
            (None, true) => write!(self.out, "{value}"),
            (None, false) => write!(self.out, "{value:e}"),
            (Some(digits), true) => write!(self.out, "{value:.digits$}"),
            (Some(digits), false) => write!(self.out, "{value:.digits$e}"),
        }
    }
}
