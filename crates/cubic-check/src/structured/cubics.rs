//! Cubics: `a`, `b`, `c` and `d`.

use super::{Load, Source};
use crate::planted::{with_pair, with_roots};

/// Every load of cubics.
pub const CUBICS: &[Load<4>] = &[
    Load::new("Ordinary: random coefficients", Source::any),
    Load::new("An undamped oscillator", |source| {
        let [decay, frequency] = source.within(0.1, 10.0);
        with_pair(1.0, -decay, 0.0, frequency)
    }),
    Load::new("The same, with no rounding", |source| {
        let [root, frequency] = source.short(3);
        with_pair(1.0, root, 0.0, frequency)
    }),
    Load::new("A critically damped oscillator", |source| {
        let [decay, twice] = source.within(-10.0, -0.1);
        with_roots(1.0, [decay, twice, twice])
    }),
    Load::new("A critical point: a rounded cube", |source| {
        let [a, root] = source.within(0.1, 3.0);
        with_roots(a, [root; 3])
    }),
    Load::new("Evenly spaced roots", |source| {
        let [middle, step] = source.short(3);
        with_roots(1.0, [middle - step, middle, middle + step])
    }),
    Load::new("Coefficients that read the same backwards", |source| {
        let ([a, b], sign) = (source.any(), source.pick(&[1.0, -1.0]));
        [a, b, sign * b, sign * a]
    }),
    Load::new("Some coefficients zero", |source| source.any().map(|k| source.pick(&[k, k, 0.0]))),
    Load::new("Noise for one coefficient", |source| {
        let mut cubic = source.any();
        cubic[source.pick(&[0, 1, 2, 3])] = source.noise();
        cubic
    }),
    Load::new("Tiny roots: 10⁻¹⁹, or in `f32` 10⁻⁷", |source| sized(source, 1e-19, 1e-7)),
    Load::new("Huge roots: 10¹⁹, or in `f32` 10⁷", |source| sized(source, 1e19, 1e7)),
    Load::new("One row, repeated", |source| source.rewound().any()),
    Load::new("No data: NaN, zero or a fill value", Source::no_data),
    Load::new("A quarter of the rows without data", |source| {
        let cubic = source.any();
        source.or_gap(cubic)
    }),
];

fn sized(source: &mut Source, double: f64, single: f64) -> [f64; 4] {
    let roots @ [root, re, im] = source.any().map(|x| x * source.by_format(double, single));
    source.pick(&[with_roots(1.0, roots), with_pair(1.0, root, re, im)])
}
