//! Polynomials of any degree, and counting their roots by Sturm's theorem.

use std::iter::successors;
use std::ops::{Add, Mul};

use super::Big;

/// A polynomial: lowest power first, with no zero on top.
#[derive(Clone, Debug, Default)]
pub struct Poly(Vec<Big>);

/// A place on the real line that is no root of anything.
#[derive(Clone, Copy, Debug)]
pub enum Place<'a> {
    /// −∞.
    Start,
    /// Just below a number.
    Before(&'a Big),
    /// Just above a number.
    After(&'a Big),
    /// +∞.
    End,
}

impl Poly {
    /// From coefficients, highest power first.
    pub fn new<K: Into<Big>>(
        coefficients: impl IntoIterator<Item = K, IntoIter: DoubleEndedIterator>,
    ) -> Self {
        Self::trimmed(coefficients.into_iter().rev().map(Into::into).collect())
    }

    fn trimmed(mut coefficients: Vec<Big>) -> Self {
        while coefficients.pop_if(|top| top.sign() == 0).is_some() {}
        Self(coefficients)
    }

    /// The coefficients, lowest power first.
    pub fn coefficients(&self) -> &[Big] {
        &self.0
    }

    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// The value at `x`.
    pub fn at(&self, x: &Big) -> Big {
        let Some((top, rest)) = self.0.split_last() else { return Big::default() };
        rest.iter().rev().fold(top.clone(), |total, k| total.times_plus(x, k))
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(power, k)| k * power as f64).collect())
    }

    /// With `f(power, coefficient)` for each coefficient.
    pub fn map(&self, f: impl Fn(usize, &Big) -> Big) -> Self {
        Self::trimmed(self.0.iter().enumerate().map(|(power, k)| f(power, k)).collect())
    }

    /// Times a number.
    pub fn times(&self, factor: &Big) -> Self {
        self.map(|_, k| k * factor)
    }

    fn sign(&self, place: Place) -> i32 {
        let Some(top) = self.0.last() else { return 0 };
        match place {
            Place::End => top.sign(),
            Place::Start => top.sign() * if self.0.len() % 2 == 1 { 1 } else { -1 },
            Place::Before(x) | Place::After(x) => match self.at(x).sign() {
                0 if matches!(place, Place::Before(_)) => -self.derivative().sign(place),
                0 => self.derivative().sign(place),
                sign => sign,
            },
        }
    }

    /// A negative multiple of the remainder on division by a nonzero polynomial.
    fn minus_remainder(&self, divisor: &Self) -> Self {
        let (lead, lower) = divisor.0.split_last().expect("a nonzero divisor");
        let (size, mut rest) = (lead.abs(), self.map(|_, k| -k));
        while let Some(shift) = rest.0.len().checked_sub(divisor.0.len()) {
            // The top term is known to cancel, and is the dearest to compute.
            let top = rest.0.pop().unwrap_or_default();
            let factor = if lead.sign() > 0 { -&top } else { top };
            let term = |(power, k): (usize, Big)| match power.checked_sub(shift) {
                Some(i) => k.times_plus(&size, &(&lower[i] * &factor)),
                None => &k * &size,
            };
            rest = Self::trimmed(rest.0.into_iter().enumerate().map(term).collect());
        }
        rest
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: Self) -> Poly {
        let zero = Big::default();
        let term = |i| self.0.get(i).unwrap_or(&zero) + other.0.get(i).unwrap_or(&zero);
        Poly::trimmed((0..self.0.len().max(other.0.len())).map(term).collect())
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        let mut product = vec![Big::default(); self.0.len() + other.0.len()];
        for (i, x) in self.0.iter().enumerate() {
            for (j, y) in other.0.iter().enumerate() {
                product[i + j] = &product[i + j] + &(x * y);
            }
        }
        Poly::trimmed(product)
    }
}

/// The signed remainder sequence of two polynomials.
pub struct Chain(Vec<Poly>);

impl Chain {
    /// The first must not be zero.
    pub fn new(first: Poly, second: Poly) -> Self {
        let (mut links, mut next) = (vec![first], second);
        while next.degree().is_some() {
            let after = match next.degree() {
                Some(0) => Poly::default(),
                _ => links[links.len() - 1].minus_remainder(&next),
            };
            links.push(std::mem::replace(&mut next, after));
        }
        Self(links)
    }

    /// The greatest common divisor of the two.
    pub fn divisor(&self) -> &Poly {
        &self.0[self.0.len() - 1]
    }

    /// The Cauchy index of `second/first`: its jumps from −∞ to +∞, less those the other way.
    pub fn index(&self, from: Place, to: Place) -> i32 {
        let changes = |place| {
            let mut previous = 0;
            let signs = self.0.iter().map(|link| link.sign(place));
            signs.filter(|&sign| std::mem::replace(&mut previous, sign) == -sign).count() as i32
        };
        changes(from) - changes(to)
    }
}

/// Counts the real roots of a nonzero polynomial, each as often as it repeats.
pub struct Counter(Vec<Chain>);

impl Counter {
    /// The chain of `p` and `p′` sees each root once, and ends in what is left of the repeats.
    pub fn new(p: &Poly) -> Self {
        let sturm =
            |p: &Poly| (p.degree() > Some(0)).then(|| Chain::new(p.clone(), p.derivative()));
        Self(successors(sturm(p), |chain| sturm(chain.divisor())).collect())
    }

    /// How many lie below a place.
    pub fn below(&self, place: Place) -> usize {
        self.0.iter().map(|chain| chain.index(Place::Start, place) as usize).sum()
    }
}
