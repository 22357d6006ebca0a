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
    fn sides_after(&self, numerator: &Self, denominator: &Self) -> Sides {
        let (mut q, mut power) = (Self::default(), Self::new(Poly::new([1.0]), Poly::default()));
        for i in (0..=self.degree().expect("a nonzero polynomial")).rev() {
            let (raised, term) = (q.times(numerator), self.coefficient(i).times(&power));
            q = Self { re: &raised.re + &term.re, im: &raised.im + &term.im };
            power = power.times(denominator);
        }
        q.sides()
    }

    /// Where the roots lie.
    fn sides(&self) -> Sides {
        // With a real leading coefficient, the argument turns by `−π` times the index of
        // `im/re` along the axis: by `π` for each root above it, and back for each below.
        let degree = self.degree().expect("a nonzero polynomial");
        let q = self.times(&self.coefficient(degree).conjugate());
        let chain = Chain::new(q.re, q.im);
        let on = Counter::new(chain.divisor()).below(Place::End);
        let above = ((degree - on) as i32 - chain.index(Place::Start, Place::End)) / 2;
        Sides { above: above as usize, on }
    }

    /// The coefficients of `p(centre + y)`, lowest power first, by repeated division.
    fn around(&self, [x, y]: &[Big; 2]) -> Vec<[Big; 2]> {
        let part =
            |p: &Poly, power: usize| p.coefficients().get(power).cloned().unwrap_or_default();
        let degree = self.degree().expect("a nonzero polynomial");
        let mut k: Vec<_> = (0..=degree).map(|i| [part(&self.re, i), part(&self.im, i)]).collect();
        let minus_y = -y;
        for i in (0..degree).flat_map(|done| (done..degree).rev()) {
            let [re, im] = k[i + 1].clone();
            k[i] = [
                re.clone().times_plus(x, &im.clone().times_plus(&minus_y, &k[i][0])),
                im.times_plus(x, &re.times_plus(y, &k[i][1])),
            ];
        }
        k
    }

    /// Where the roots lie once the line through `point`, upward or to the right, is the real axis.
    pub(super) fn sides_of_line(&self, is_upward: bool, point: [Big; 2]) -> Sides {
        let turned = |(power, k): (usize, [Big; 2])| {
            let [re, im] = (0..if is_upward { power } else { 0 }).fold(k, |[re, im], _| [-&im, re]);
            (re, im)
        };
        let (re, im): (Vec<_>, Vec<_>) =
            self.around(&point).into_iter().enumerate().rev().map(turned).unzip();
        Self::new(Poly::new(re), Poly::new(im)).sides()
    }

    /// How many roots lie strictly inside a disc.
    pub fn roots_in_disc(&self, centre: [Big; 2], radius: &Big) -> usize {
        self.count_by_largest_term(&centre, radius)
            .unwrap_or_else(|| self.count_by_argument(centre, radius))
    }

    /// Pellet's theorem: if on the circle one term of `p(centre + y)` outweighs all the others
    /// together, its power is the count.
    fn count_by_largest_term(&self, centre: &[Big; 2], radius: &Big) -> Option<usize> {
        let (mut terms, mut power, mut total) = (vec![], Big::from(1.0), Big::default());
        for [re, im] in self.around(centre) {
            let [least, most] = re.modulus_bounds(&im).map(|bound| &bound * &power);
            (total, power) = (&total + &most, &power * radius);
            terms.push(&least + &most);
        }
        // `least > total − most`
        terms.iter().position(|term| *term > total)
    }

    fn count_by_argument(&self, [re, im]: [Big; 2], radius: &Big) -> usize {
        // `centre + radius·(y − i)/(y + i)` takes the upper half plane to the disc.
        let numerator = Self::line([&re + radius, im.clone()], [-&im, &re - radius]);
        let denominator = Self::line([1.0, 0.0].map(Big::from), [0.0, 1.0].map(Big::from));
        self.sides_after(&numerator, &denominator).above
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_counts_in_a_disc_agree() {
        let (mut rng, mut seen) = (fastrand::Rng::with_seed(1), [0; 4]);
        for _ in 0..2000 {
            let mut numbers = |n| (0..n).map(|_| f64::from(rng.i8(-5..=5))).collect::<Vec<_>>();
            let p = ComplexPoly::new(Poly::new(numbers(4)), Poly::new(numbers(4)));
            let centre = [(); 2].map(|()| Big::from(f64::from(rng.i8(-4..=4)) / 4.0));
            let radius = Big::from(libm::exp2(f64::from(rng.i8(-6..=6)) / 2.0));
            if let Some(count) = p.count_by_largest_term(&centre, &radius) {
                assert_eq!(count, p.count_by_argument(centre, &radius), "{p:?}");
                seen[count] += 1;
            }
        }
        assert!(seen.iter().all(|&times| times > 0), "{seen:?}");
    }
}
