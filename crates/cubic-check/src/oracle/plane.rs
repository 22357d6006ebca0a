//! Counting complex roots in half planes and discs, by the argument principle.

use super::Big;
use super::poly::{Chain, Counter, Place, Poly};

/// The polynomial `re + i·im`.
#[derive(Clone, Debug, Default)]
pub struct ComplexPoly {
    re: Poly,
    im: Poly,
}

/// How many roots lie above the real axis, and on it.
pub struct Sides {
    pub above: usize,
    pub on: usize,
}

impl ComplexPoly {
    /// From the two parts of its coefficients.
    pub fn new(re: Poly, im: Poly) -> Self {
        Self { re, im }
    }

    /// `slope·y + offset`, each as its real and imaginary part.
    pub fn line(slope: [Big; 2], offset: [Big; 2]) -> Self {
        let ([slope_re, slope_im], [offset_re, offset_im]) = (slope, offset);
        Self { re: Poly::new([slope_re, offset_re]), im: Poly::new([slope_im, offset_im]) }
    }

    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.re.degree().max(self.im.degree())
    }

    fn coefficient(&self, power: usize) -> Self {
        let part = |p: &Poly| Poly::new(p.coefficients().get(power).cloned());
        Self { re: part(&self.re), im: part(&self.im) }
    }

    fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: self.im.map(|_, k| -k) }
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            re: &(&self.re * &other.re) + &(&self.conjugate().im * &other.im),
            im: &(&self.re * &other.im) + &(&self.im * &other.re),
        }
    }

    /// Where the roots `y` of `p(numerator(y) / denominator(y))` lie.
    pub(super) fn sides(&self, numerator: &Self, denominator: &Self) -> Sides {
        let (mut q, mut power) = (Self::default(), Self::new(Poly::new([1.0]), Poly::default()));
        for i in (0..=self.degree().expect("a nonzero polynomial")).rev() {
            let (raised, term) = (q.times(numerator), self.coefficient(i).times(&power));
            q = Self { re: &raised.re + &term.re, im: &raised.im + &term.im };
            power = power.times(denominator);
        }
        // With a real leading coefficient, the argument of `q` turns by `−π` times the index of
        // `im/re` along the axis: by `π` for each root above it, and back for each below.
        let degree = q.degree().expect("a nonzero polynomial");
        let q = q.times(&q.coefficient(degree).conjugate());
        let chain = Chain::new(q.re, q.im);
        let on = Counter::new(chain.divisor()).below(Place::End);
        let above = ((degree - on) as i32 - chain.index(Place::Start, Place::End)) / 2;
        Sides { above: above as usize, on }
    }

    /// Where the roots lie once the line `direction·y + offset` is made the real axis.
    pub(super) fn sides_of_line(&self, direction: [f64; 2], offset: [Big; 2]) -> Sides {
        let one = Self::new(Poly::new([1.0]), Poly::default());
        self.sides(&Self::line(direction.map(Big::from), offset), &one)
    }

    /// How many roots lie strictly inside a disc.
    pub fn roots_in_disc(&self, [re, im]: [Big; 2], radius: &Big) -> usize {
        // `centre + radius·(y − i)/(y + i)` takes the upper half plane to the disc.
        let numerator = Self::line([&re + radius, im.clone()], [-&im, &re - radius]);
        self.sides(&numerator, &Self::line([1.0, 0.0].map(Big::from), [0.0, 1.0].map(Big::from)))
            .above
    }
}
