//! The fast and careful tests against the exact ones, at the least errors that admit a repeat.

use cubic_check::families::{EVERYDAY, mixture};
use cubic_check::planted;

use super::exact::{is_small_at, repeat};
use super::fast::{covering, has_pair};
use super::*;
use crate::arith::U;

fn on_every_set(floats: [f64; 4], errors: &Errors) -> impl Iterator<Item = Possible> {
    InstructionSet::available()
        .map(move |set| dispatch!(set, |isa| careful::possible(isa, floats, errors)))
}

/// The row, and the row with each coefficient zero in turn.
fn with_zeros(row: [f64; 4]) -> [[f64; 4]; 5] {
    core::array::from_fn(|i| core::array::from_fn(|k| if k == i { 0.0 } else { row[k] }))
}

/// The least multiple of `sizes`, up to 1, that admits the one kind of repeat.
fn edge(floats: [f64; 4], sizes: [f64; 4], triple: bool) -> Option<Errors> {
    let errors = |bits| Errors { scale: f64::from_bits(bits), sizes };
    let only = Possible { triple, double: !triple };
    let admits = |bits| repeat(Format::Single, floats, &errors(bits), only).is_some();
    let (mut low, mut high) = (0, 1_f64.to_bits());
    admits(high).then(|| {
        while low + 1 < high {
            let middle = low.midpoint(high);
            *if admits(middle) { &mut high } else { &mut low } = middle;
        }
        errors(high)
    })
}

#[test]
fn no_repeat_is_ruled_out() {
    let mut edges = 0;
    for (i, floats @ [a, b, c, d]) in mixture(20, 1).into_iter().flat_map(with_zeros).enumerate() {
        if (a == 0.0 && b == 0.0) || (c == 0.0 && d == 0.0) {
            continue;
        }
        let absolute = [[1e3; 4], [1e3, 0.0, 0.0, 0.0], [0.0, 0.0, 1e3, 1e-3]][i % 3];
        for (sizes, triple) in [floats, absolute].into_iter().flat_map(|e| [(e, false), (e, true)])
        {
            let Some(errors) = edge(floats, sizes, triple) else { continue };
            for found in on_every_set(floats, &errors) {
                assert!(if triple { found.triple } else { found.double }, "{floats:?} {errors:?}");
            }
            let rounded_up = sizes.map(|size| (size.abs() * errors.scale).next_up());
            let tolerance =
                if sizes == floats { errors.scale } else { covering(floats, rounded_up) };
            assert!(has_pair(floats, tolerance).is_none(), "{floats:?} {errors:?}");
            edges += 1;
        }
    }
    assert!(edges > 4000, "only {edges} inputs reached an edge");
}

#[test]
fn a_covering_tolerance_covers_and_is_tight() {
    let values = [0.0, 5e-324, 1e-310, 1e-300, 1e-9, 1.0, 2_f64.next_down(), 3e7, f64::MAX];
    for (k, error) in values.into_iter().flat_map(|k| values.map(|error| (k, error))) {
        let mean = libm::sqrt(k) * 2.0;
        let cases = [
            ([1.0, 0.0, 1.0, -k], [0.0, -0.0, 0.0, error], k),
            ([k, 0.0, -4.0, 1.0], [0.0, error, 0.0, 0.0], mean),
            ([1.0, -k, 0.0, 4.0], [0.0, 0.0, error, 0.0], mean),
        ];
        for (floats, errors, size) in cases {
            let (tolerance, ratio) = (covering(floats, errors), error / size);
            assert!(tolerance == 1.0 || error == 0.0 || 4.0 * ratio <= tolerance, "{error} of {k}");
            let is_tight = tolerance <= (32.0 * ratio).max(1e-29);
            assert!(is_tight || !error.is_normal() || !k.is_normal(), "{error} of {k}");
        }
    }
}

#[test]
fn everyday_input_needs_no_exact_test() {
    let rows = EVERYDAY.iter().flat_map(|family| family.stream(2).take(200)).flat_map(with_zeros);
    let symmetric = [[1.0, -6.0, 11.0, -6.0], [1.0, -3.0, 3.0, 1.0]];
    let short = [[1.0, 0.0, 0.0, 2.0], [0.0, 1.0, 2.0, 0.0]];
    for floats in rows.chain(symmetric).chain(short) {
        assert!(has_pair(floats, 1e-14).is_some(), "{floats:?}");
        let errors = Errors { scale: 1e-14, sizes: floats };
        assert!(on_every_set(floats, &errors).all(|found| found == Possible::NONE), "{floats:?}");
    }
    // A line and flat starts have no discriminant to speak of.
    for floats in [[0.0, 0.0, 1.0, 2.0], [1.0, 2.0, 0.0, 0.0], [3.0, 0.0, 0.0, 0.0]] {
        let errors = Errors { scale: 1e-14, sizes: [1.0; 4] };
        assert!(on_every_set(floats, &errors).all(|found| found == Possible::NONE), "{floats:?}");
    }
}

/// Parabolas and lines that are stored as cubics, with roots or without.
#[test]
fn noise_in_the_leading_coefficients_needs_no_exact_test() {
    let errors = Errors { scale: 1.0, sizes: [8e-15, 12e-15, 6e-15, 1e-15] };
    for [a, b, c, d] in EVERYDAY[0].stream(3).take(2000) {
        for a in [a * 1e-15, a * 1e-22, 0.0] {
            for floats in [[a, b, c, d], [a, b * 1e-15, c, d], [a, 0.0, c, d], [a, b, 0.0, d]] {
                let mut found = on_every_set(floats, &errors);
                assert!(found.all(|found| found == Possible::NONE), "{floats:?}");
            }
        }
    }
}

/// A double root, a triple one, a square, and a double root where `c` is zero: all rounded.
fn spoiled_repeats() -> impl Iterator<Item = [f64; 4]> {
    EVERYDAY[0].stream(4).take(1000).flat_map(|[a, r, s, _]| {
        let [_, b, _, d] = planted::with_roots(a, [r, r, -r / 2.0]);
        [
            planted::with_roots(a, [r, r, s]),
            planted::with_roots(a, [r; 3]),
            [0.0, a, -2.0 * a * r, a * r * r],
            [a, b, 0.0, d],
        ]
    })
}

fn is_restored(floats: [f64; 4], errors: &Errors) -> bool {
    InstructionSet::available().any(|set| {
        dispatch!(set, |isa| {
            let possible = careful::possible(isa, floats, errors);
            restore::repeat(isa, Format::Double, floats, errors, possible).is_some()
        })
    })
}

#[test]
fn a_repeat_well_inside_the_errors_needs_no_exact_test() {
    let left = spoiled_repeats()
        .filter(|&floats| !is_restored(floats, &Errors { scale: 1e-14, sizes: floats }));
    assert!(left.count() < 4);
}

/// `share` is how much of the errors a repeat may need, and still be proved.
#[test]
fn no_repeat_is_proved_short_of_the_edge() {
    let mut share = 0.0_f64;
    for (i, floats) in spoiled_repeats().take(400).enumerate() {
        let sizes = [floats, [0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 0.0]][i % 3];
        let edges = [false, true]
            .map(|triple| edge(floats, sizes, triple).map_or(1.0, |errors| errors.scale));
        let least = edges[0].min(edges[1]);
        for part in [1.0 - 2.0 * U, 0.9, 0.5] {
            let errors = Errors { scale: least * part, sizes };
            let is_admitted = repeat(Format::Double, floats, &errors, Possible::BOTH).is_some();
            assert!(is_admitted || !is_restored(floats, &errors), "{floats:?} {errors:?}");
        }
        let is_proved = |&part: &f64| is_restored(floats, &Errors { scale: least / part, sizes });
        share = share.max([0.999, 0.7, 0.1].into_iter().find(is_proved).unwrap_or(0.0));
    }
    assert!(share > 0.99, "the inputs came no nearer than {share}");
}

/// With `c² − 4bd = 1` the peak is `1/4b`, and rounding the vertex takes a good part off it.
#[test]
fn a_peak_is_not_lost_in_the_rounding_of_its_point() {
    let [mut x, mut y] = [1.0, 2.0];
    while y < 4e7 {
        let floats = [0.0, y * (x + y), -(y * y + x * (x + y)), x * y];
        let errors = Errors { scale: 0.9999 / (4.0 * floats[1]), sizes: [0.0, 0.0, 0.0, 1.0] };
        assert!(!is_restored(floats, &errors), "{floats:?}");
        [x, y] = [y, x + y];
    }
}

/// With `d = 0` and no error in it, the edge is at `e₂ = |c|`.
#[test]
fn a_start_from_rest_is_proved_up_to_its_edge() {
    for [a, b, c, _] in EVERYDAY[0].stream(6).take(300) {
        for (c, is_noise) in [(c * 1e-16, true), (c, false)] {
            let floats = [a, b, c, 0.0];
            let errors =
                |share: f64| Errors { scale: c.abs() * share, sizes: [0.0, 0.0, 1.0, 0.0] };
            let (short, enough) = (errors(0.999), errors(1.0 + 1e-9));
            let is_admitted =
                |errors| repeat(Format::Double, floats, errors, Possible::BOTH).is_some();
            assert!(is_admitted(&short) || !is_restored(floats, &short), "{floats:?}");
            assert!(is_admitted(&enough) || !is_restored(floats, &enough), "{floats:?}");
            assert!(!is_noise || is_restored(floats, &enough), "{floats:?}");
        }
    }
}

/// Beside a root, `p` is all rounding error.
#[test]
fn the_tests_at_an_end_agree_with_the_exact_one() {
    let (mut rng, mut decided) = (fastrand::Rng::with_seed(5), [0; 3]);
    for floats in EVERYDAY.iter().flat_map(|family| family.stream(5).take(2000)) {
        let root = crate::Cubic::from(floats).real_roots().unwrap()[0];
        let x = root + root * U * f64::from(rng.i32(-1000..1000) >> rng.u32(..10));
        let errors =
            Errors { scale: U * f64::from(rng.i32(0..1000) >> rng.u32(..10)) / 4.0, sizes: floats };
        let ([large, small], is_small) =
            (ends::compare(floats, &errors, [x; 2]), is_small_at(floats, &errors, x));
        let is_clear = ends::is_crossed(Format::Double, floats, errors.scale, [x; 2]).is_some();
        assert!(
            if is_small { large == 0 && !is_clear } else { small == 0 },
            "{floats:?} {errors:?} {x}"
        );
        for (count, is_so) in decided.iter_mut().zip([large != 0, small != 0, is_clear]) {
            *count += usize::from(is_so);
        }
    }
    assert!(decided.iter().all(|&count| count > 1000), "{decided:?}");
}
