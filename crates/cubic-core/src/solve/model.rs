//! Holds the code that the trace cannot see to what `proof/Model.v` assumes of it: each operation and
//! constant of each number type, and the tests of range that compare bits.
//!
//! `cargo test` runs this on whatever processor it has. The tracer runs it too, before it traces.

use std::any::type_name;
use std::vec::Vec;
use std::{array, vec};

use fearless_simd::{SimdFloat, f32x4, f64x2, f64x4};

use crate::arith::bundle::{Bundle, COLUMN, Column, Masks, Widened};
use crate::arith::*;
use crate::solve::batch::Slots;
use crate::solve::steps::Range;

#[test]
fn the_number_types_fit_the_model() {
    assert!(check().contains(&"portable"));
}

/// Panics at the first difference. Returns the names of the instruction sets that it tried.
pub fn check() -> Vec<&'static str> {
    ranges();
    let with_bundles =
        |&set: &_| dispatch_batch!(set, |isa| every_type(isa), else for_single_calls(PORTABLE));
    InstructionSet::available().inspect(with_bundles).map(InstructionSet::name).collect()
}

fn for_single_calls<S: Isa>(isa: S) {
    let scalar = |values: &[f64]| Scalar(values[0], isa);
    hold(Format::Double, 1, &scalar, &|x| vec![x.0], &u64::from);
    vector::<S, f64x2<S>, 2>(isa);
    vector::<S, f64x4<S>, 4>(isa);
    vector::<S, f32x4<S>, 4>(isa);
    in_threes(Two::all(isa, 0.0));
}

fn every_type<S: Isa>(isa: S) {
    for_single_calls(isa);
    bundles::<S, f64>(isa);
    bundles::<S, f32>(isa);
    in_threes(Bundle::<S, f64, 1>::load(isa, &[0.0; COLUMN], 0));
}

/// Three parts that are joined keep their order, and no spare lane holds a number of its own.
fn in_threes<L: Thrice>(like: L) {
    let parts = spread(like, [1.0, 2.0, 3.0]);
    let whole = L::join(parts);
    let [one, two, three] = spread(whole, [1.0, 2.0, 3.0]).map(|part| whole.equals(part));
    let is_moved = L::split(whole).into_iter().zip(parts).any(|(x, y)| L::any(!x.equals(y)));
    assert!(!is_moved && !L::Three::any(!(one | two | three)), "joining {}", type_name::<L>());
}

fn vector<S: Isa, V: SimdFloat<S, Element: Element>, const N: usize>(isa: S) {
    let load = |x: &[f64]| Vector::<S, V>::new::<N>(isa, array::from_fn(|i| Stored::narrow(x[i])));
    let store = |x: Vector<S, V>| {
        assert_eq!(x.first().widen().to_bits(), x.to_array::<N>()[0].widen().to_bits());
        x.to_array::<N>().map(Stored::widen).into()
    };
    hold(V::Element::FORMAT, N, &load, &store, &|mask| Vector::<S, V>::bits(mask).into());
}

fn bundles<S: Isa, T: Element>(isa: S) {
    bundle::<S, T, 1>(isa);
    bundle::<S, T, 2>(isa);
    bundle::<S, T, 3>(isa);
    bundle::<S, T, 4>(isa);
    in_columns::<S, T, 1>(isa);
    in_columns::<S, T, 2>(isa);
    in_columns::<S, T, 4>(isa);

    // Widening is exact, and narrowing rounds to nearest.
    for rows in operands().chunks_exact(COLUMN) {
        let wide: Column<f64> = array::from_fn(|i| rows[i][0]);
        let (rounded, right) = (wide.map(T::narrow), wide.map(|x| nearest(T::FORMAT, x)));
        let (mut stored, mut again) = ([T::default(); COLUMN], wide);
        for at in Widened::<S>::starts(COLUMN) {
            Widened::load_widened(isa, &rounded, at).store(&mut again, at);
            Widened::load(isa, &wide, at).narrowed().store(&mut stored, 0);
            let mut lanes = stored[..Bundle::<S, T, 1>::LEN].iter().zip(&right[at..]);
            assert!(lanes.all(|(x, &y)| is_same(x.widen(), y)), "narrowing {wide:?}");
        }
        assert!(again.into_iter().zip(right).all(|(x, y)| is_same(x, y)), "widening {wide:?}");
    }
}

/// A bundle of three does not fit a column, so this goes by single registers.
fn bundle<S: Isa, T: Element, const K: usize>(isa: S) {
    let width = Bundle::<S, T, 1>::LEN;
    let load = |x: &[f64]| {
        let column = array::from_fn(|i| T::narrow(x[i % x.len()]));
        Bundle::<S, T, K>::join(array::from_fn(|i| Bundle::load(isa, &column, i * width)))
    };
    let store = |x: Bundle<S, T, K>| {
        let mut column = [T::default(); COLUMN];
        x.split().into_iter().zip(0..).for_each(|(part, i)| part.store(&mut column, i * width));
        column[..K * width].iter().map(|x| x.widen()).collect()
    };
    hold(T::FORMAT, K * width, &load, &store, &|mask| mask.bits());
}

/// Each lane of a longer bundle is loaded from its own row, and goes there in each way of storing.
fn in_columns<S: Isa, T: Element, const K: usize>(isa: S) {
    const SOME_ROWS: u64 = 0x9e37_79b9_7f4a_7c15;
    let rows: Column<T> = array::from_fn(|i| T::narrow(i as f64));
    let [mut whole, mut written, mut parts, mut some] = [[T::narrow(-1.0); COLUMN]; 4];
    for at in Bundle::<S, T, K>::starts(COLUMN) {
        let bundle = Bundle::<S, T, K>::load(isa, &rows, at);
        bundle.store(&mut whole, at);
        Slots::from(&mut written).set(bundle, at);
        bundle.store_where(Masks::from_bits(isa, SOME_ROWS >> at), &mut some, at);
        for (i, part) in bundle.split().into_iter().enumerate() {
            part.store(&mut parts, at + i * Bundle::<S, T, 1>::LEN);
        }
    }
    let widen = |column: Column<T>| column.map(T::widen);
    assert_eq!([whole, written, parts].map(widen), [widen(rows); 3]);
    assert_eq!(widen(some), array::from_fn(|i| [-1.0, i as f64][(SOME_ROWS >> i & 1) as usize]));
}

/// A constant that `f32` does not hold.
const CONSTANT: f64 = 0.1;

/// Defines each operation twice: as the lanes do it, and as the model does, where it says.
macro_rules! operations {
    (|$x:ident, $y:ident, $z:ident, $round:ident, $is_short:ident, $is_fused:ident|
        $($actual:expr => $model:expr,)*) => {
        const OPERATIONS: &[&str] = &[$(stringify!($actual)),*];

        fn actual<L: Lanes>([$x, $y, $z]: [L; 3]) -> Vec<L> {
            vec![$($actual),*]
        }

        fn modelled(format: Format, $is_fused: bool, [$x, $y, $z]: [f64; 3]) -> Vec<Option<f64>> {
            // A sum, product, quotient or root of `f32` may be rounded to `f64` first.
            let ($round, $is_short) = (|x| nearest(format, x), format == Format::Single);
            vec![$($model.into()),*]
        }
    };
}

operations! {
    |x, y, z, round, is_short, is_fused|
    x + y => round(x + y),
    x - y => round(x - y),
    x * y => round(x * y),
    x / y => round(x / y),
    -x => -x,
    x.mul_add(y, z) => match (is_fused, is_short) {
        (false, _) => round(round(x * y) + z),
        (true, false) => libm::fma(x, y, z),
        (true, true) => libm::fmaf(x as f32, y as f32, z as f32).into(),
    },
    x.abs() => x.abs(),
    x.sqrt() => round(libm::sqrt(x)),
    x.recip() => round(1.0 / x),
    x.splat(CONSTANT) => round(CONSTANT),
    x.times(CONSTANT) => round(x * round(CONSTANT)),
    x.copysign(y) => (!y.is_nan()).then_some(x.copysign(y)),
    // The sum takes the sign from a zero, which may be either.
    x.min(y) + x.splat(0.0) => x.partial_cmp(&y).map(|_| x.min(y) + 0.0),
    x.max(y) + x.splat(0.0) => x.partial_cmp(&y).map(|_| x.max(y) + 0.0),
    L::select(x.less(y), x, z) => if x < y { x } else { z },
    truth::<L>(x, x.less(y)) => f64::from(x < y),
    truth::<L>(x, x.equals(y)) => f64::from(x == y),
    truth::<L>(x, x.is_zero()) => f64::from(x == 0.0),
    truth::<L>(x, x.is_negative()) => f64::from(x < 0.0),
    truth::<L>(x, x.never()) => 0.0,
    truth::<L>(x, !x.less(y)) => 1.0 - f64::from(x < y),
    truth::<L>(x, x.less(y) & x.less(z)) => f64::from(x < y && x < z),
    truth::<L>(x, x.less(y) | x.less(z)) => f64::from(x < y || x < z),
    x.to_24_bits() => (!x.is_nan() && !x.is_subnormal()).then(|| {
        let (fraction, exponent) = libm::frexp(x);
        libm::ldexp(libm::round(fraction * power_of_two(24)), exponent - 24)
    }),
    x.inverse_binade() => {
        let (log2, most) = (libm::ilogb(x), if is_short { 126 } else { 1022 });
        (-most..=most).contains(&log2).then(|| power_of_two(-log2))
    },
}

fn truth<L: Lanes>(like: L, mask: L::Mask) -> L {
    L::select(mask, like.splat(1.0), like.splat(0.0))
}

/// Checks a type that has `len` lanes of that `format`.
fn hold<L: Lanes>(
    format: Format,
    len: usize,
    load: &dyn Fn(&[f64]) -> L,
    store: &dyn Fn(L) -> Vec<f64>,
    bits: &dyn Fn(L::Mask) -> u64,
) {
    let name = type_name::<L>();
    assert_eq!(L::SHORT, format == Format::Single, "SHORT of {name}");
    compare(name, format, L::FUSED, len, &|columns| {
        actual(columns.each_ref().map(|column| load(column))).into_iter().map(store).collect()
    });
    // The last turn has no lane set.
    for lane in 0..=len {
        let mask = load(&(0..len).map(|i| f64::from(i != lane)).collect::<Vec<_>>()).is_zero();
        let right = if lane < len { 1 << lane } else { 0 };
        assert_eq!((bits(mask), L::any(mask)), (right, lane < len), "the masks of {name}");
    }
}

/// Each operation's result in each lane, from three columns of operands.
type Run<'a> = &'a dyn Fn(&[Vec<f64>; 3]) -> Vec<Vec<f64>>;

fn compare(name: &str, format: Format, is_fused: bool, len: usize, run: Run) {
    let all: Vec<_> = operands().into_iter().map(|row| row.map(|x| nearest(format, x))).collect();
    for rows in all.chunks_exact(len) {
        let results = run(&array::from_fn(|i| rows.iter().map(|row| row[i]).collect()));
        for (lane, &row) in rows.iter().enumerate() {
            for (i, right) in modelled(format, is_fused, row).into_iter().enumerate() {
                let (got, operation) = (results[i][lane], OPERATIONS[i]);
                assert!(
                    right.is_none_or(|right| is_same(got, right)),
                    "{name}: {operation} is {got:?} at {row:?}, and {right:?} in the model"
                );
            }
        }
    }
}

/// Every pair of the edge cases, and then full-length numbers. Half the sums `xy + z` cancel.
fn operands() -> Vec<[f64; 3]> {
    let (ulp, tie) = (power_of_two(-23), 1.0 + power_of_two(-24));
    let small = [0.0, 5e-324, 3e-308, 1e-42, 2e-38, 1.0, 1.0_f64.next_up(), 1.0 + ulp];
    let ties = [tie, tie.next_down(), tie.next_up(), tie + ulp, 2.0_f64.next_down()];
    let large = [3.0, 3e38, 1e308, f64::INFINITY, f64::NAN];
    let edges = small.into_iter().chain(ties).chain(large).flat_map(|x| [x, -x]);
    let scattered = |i: u32| libm::tan(f64::from(i));
    let pairs = edges.clone().flat_map(|x| edges.clone().map(move |y| (x, y)));
    (pairs.chain((0..400).map(|i| (scattered(i), scattered(i + 1000)))).zip(2000..))
        .map(|((x, y), i)| [x, y, if i % 4 < 2 { -(x * y) } else { scattered(i) }])
        .collect()
}

fn nearest(format: Format, x: f64) -> f64 {
    if format == Format::Single { (x as f32).into() } else { x }
}

fn is_same(x: f64, y: f64) -> bool {
    x.to_bits() == y.to_bits() || (x.is_nan() && y.is_nan())
}

/// [`Range::has_cubic`] is the traced [`Range::has_cubics`], but that it lets in `least` itself, as
/// the theorems do, and no NaN.
fn ranges() {
    let everywhere = (-1022..=1023).map(power_of_two).flat_map(|x| [x, -x, x.next_down()]);
    for k in everywhere.chain([0.0, f64::INFINITY, f64::NAN]) {
        for range in [Range::DOUBLE, Range::SINGLE, Range::SHORT_LANES] {
            for place in 0..4 {
                let with = |k| array::from_fn(|i| if i == place { k } else { 1.0 });
                let traced = |k| range.has_cubics(spread(Scalar(0.0, PORTABLE), with(k)));
                let is_least = traced(k.abs().next_up()) && !traced(k.abs());
                let right = !k.is_nan() && (traced(k) || is_least);
                assert_eq!(range.has_cubic(with(k)), right, "{range:?} and {:?}", with(k));
            }
        }
    }
}
