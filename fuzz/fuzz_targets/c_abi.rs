//! The exported functions, called as C would, with guard values round the buffers.
#![no_main]

// The crate builds only C libraries, since an rlib beside them would turn off LTO.
#[path = "../../crates/cubic-ffi/src/lib.rs"]
#[allow(unused_imports, reason = "it exports more than is used here")]
mod ffi;

use std::ffi::{CStr, c_int};
use std::fmt::Debug;

use cubic_check::oracle::Precision;
use cubic_check::verify::{self, right_complex_roots, right_roots, same};
use cubic_core::methods::Method;
use cubic_core::{Bezier, Complex, Cubic, Error};
use cubic_fuzz::{Equation, Number};

const GUARD: u8 = 0x5a;

/// Room for `len` values, `skew` bytes off alignment, inside a buffer of guard bytes.
struct Guarded<T> {
    bytes: Vec<u8>,
    start: usize,
    _values: std::marker::PhantomData<T>,
}

impl<T: Copy> Guarded<T> {
    fn new(len: usize, skew: usize) -> Self {
        let bytes = vec![GUARD; 256 + len * size_of::<T>()];
        Self {
            start: 64 + bytes.as_ptr().align_offset(8) + skew,
            bytes,
            _values: Default::default(),
        }
    }

    fn pointer(&mut self) -> *mut T {
        self.bytes[self.start..].as_mut_ptr().cast()
    }

    /// The first `len` values. Every other byte must be untouched.
    fn written(mut self, len: usize) -> Vec<T> {
        let (before, after) =
            (&self.bytes[..self.start], &self.bytes[self.start + len * size_of::<T>()..]);
        assert!(before.iter().chain(after).all(|&byte| byte == GUARD), "a stray write");
        // SAFETY: the slicing above showed these to be inside the buffer, and any bits are a `T`.
        (0..len).map(|i| unsafe { self.pointer().add(i).read_unaligned() }).collect()
    }
}

fn code(error: Error) -> c_int {
    match error {
        Error::EveryNumber => -1,
        Error::NotFinite => -2,
        _ => -3,
    }
}

/// Calls a function of one equation, and compares its status and all that it wrote.
fn expect<T: Copy + Debug>(
    name: &str,
    input: impl Debug,
    right: Result<&[T], &Error>,
    call: impl FnOnce(*mut T) -> c_int,
) {
    let mut buffer = Guarded::new(3, 0);
    let status = call(buffer.pointer());
    // SAFETY: the message is a static C string.
    assert!(!unsafe { CStr::from_ptr(ffi::cubic_status_message(status)) }.is_empty());
    let right =
        right.map_or_else(|&error| (code(error), &[][..]), |roots| (roots.len() as c_int, roots));
    same(name, input, (status, buffer.written(status.max(0) as usize)), right);
}

/// The original's degree rule and order, with the oracle's roots.
fn drop_in(mut k: [f64; 4]) -> Result<Vec<f64>, Error> {
    k.iter_mut().take_while(|k| k.abs() < f64::EPSILON).for_each(|k| *k = 0.0);
    match right_roots(k) {
        Err(Error::NotFinite) => Ok(vec![f64::NAN]),
        Ok(roots) if k[0] != 0.0 || k[1] > 0.0 => Ok(roots.into_iter().rev().collect()),
        ascending => ascending,
    }
}

type Batch<T> = unsafe extern "C" fn(
    usize,
    *const T,
    *const T,
    *const T,
    *const T,
    *mut T,
    *mut T,
    *mut T,
    *mut i8,
) -> c_int;

fn batch<T: Precision>(solve: Batch<T>, pair: [[f64; 4]; 2], len: usize, skew: usize) {
    let pair = pair.map(|row| row.map(T::nearest));
    let (mut columns, mut counts) =
        ([(); 7].map(|()| Guarded::<T>::new(len, skew)), Guarded::new(len, 0));
    let [a, b, c, d, x0, x1, x2] = columns.each_mut().map(Guarded::pointer);
    // SAFETY: each column has room for `len` values.
    unsafe {
        for row in 0..len {
            [a, b, c, d]
                .into_iter()
                .zip(pair[row % 2])
                .for_each(|(column, k)| column.add(row).write_unaligned(k));
        }
        assert_eq!(solve(len, a, b, c, d, x0, x1, x2, counts.pointer()), 0);
    }
    let (columns, counts, right) =
        (columns.map(|column| column.written(len)), counts.written(len), pair.map(right_roots));
    for row in 0..len {
        let (count, roots) = right[row % 2]
            .as_deref()
            .map_or_else(|&error| (code(error), &[][..]), |roots| (roots.len() as c_int, roots));
        let padded = [0, 1, 2].map(|i| roots.get(i).map_or(f64::NAN, |root| root.exact()));
        same(
            "batch",
            pair[row % 2],
            (counts[row], [4, 5, 6].map(|i| columns[i][row].exact())),
            (count, padded),
        );
    }
}

/// Some functions are compared with the Rust answer, once the oracle has checked that.
fn check(function: u8, k @ [a, b, c, d]: [f64; 4], other @ [s, t, ..]: [f64; 4]) {
    let (cubic, input) = (Cubic::from(k), (k, other));
    // SAFETY: `expect` passes room for three roots.
    unsafe {
        match function {
            0 => {
                let right = drop_in(k);
                expect("solvecubic", k, right.as_deref(), |x| ffi::solvecubic(a, b, c, d, x));
                assert_eq!(
                    ffi::solvecubic(a, b, c, d, std::ptr::null_mut()),
                    right.map_or(-1, |roots| roots.len() as c_int)
                );
            }
            1 => expect("real", k, right_roots(k).as_deref(), |x| {
                ffi::cubic_real_roots(a, b, c, d, x)
            }),
            2 => {
                let k @ [a, b, c, d] = k.map(|k| k as f32);
                expect("float", k, right_roots(k).as_deref(), |x| {
                    ffi::cubic_real_rootsf(a, b, c, d, x)
                });
            }
            3 => expect("all", k, right_complex_roots(k).as_deref(), |z| {
                ffi::cubic_all_roots(a, b, c, d, z.cast())
            }),
            4 => {
                verify::real_roots(k);
                let right = cubic
                    .distinct_roots()
                    .map(|runs| runs.into_iter().map(|(x, n)| (x, n as c_int)).unzip());
                let (values, multiplicities): (_, Vec<_>) = right
                    .map_or_else(|error| (Err(error), vec![]), |(x, n): (Vec<_>, _)| (Ok(x), n));
                let mut times = Guarded::new(3, 0);
                expect("distinct", k, values.as_deref(), |x| {
                    ffi::cubic_distinct_roots(a, b, c, d, x, times.pointer())
                });
                assert_eq!(times.written(multiplicities.len()), multiplicities);
            }
            5 => {
                verify::roots_between(k, s, t);
                expect("between", input, cubic.roots_between(s, t).as_deref(), |x| {
                    ffi::cubic_roots_between(a, b, c, d, s, t, x)
                });
            }
            6 => {
                verify::roots_with_tolerance(k, s);
                expect("tolerance", input, cubic.roots_with_tolerance(s).as_deref(), |x| {
                    ffi::cubic_roots_with_tolerance(a, b, c, d, s, x)
                });
            }
            7 => {
                verify::bezier(k, s);
                expect("Bézier", input, Bezier::from(k).roots(s).as_deref(), |x| {
                    ffi::cubic_bezier_roots(a, b, c, d, s, x)
                });
            }
            8 => {
                let z = [0, 1, 2, 3].map(|i| Complex::new(k[i], other[i]));
                verify::complex_roots(z);
                expect("complex", z, Cubic::from(z).complex_roots().as_deref(), |out| {
                    ffi::cubic_complex_roots(z.as_ptr().cast(), out.cast())
                });
            }
            9 => {
                verify::methods(k);
                let methods = [
                    Method::Canou,
                    Method::Stetekluh,
                    Method::Oswald,
                    Method::SinhForm,
                    Method::Regions,
                ];
                for (number, method) in (0..).zip(methods) {
                    expect("method", (number, k), cubic.roots_by_method(method).as_deref(), |z| {
                        ffi::cubic_roots_by_method(number, a, b, c, d, z.cast())
                    });
                }
            }
            _ => unreachable!("the batches are checked apart"),
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: (u8, Equation, [Number; 4], u8, u8)| {
    let (function, equation, other, len, skew) = input;
    let (k, other, len, skew) =
        (equation.coefficients(), other.map(Number::value), len.into(), usize::from(skew % 8));
    match function % 12 {
        10 => batch(ffi::cubic_real_roots_batch, [k, other], len, skew),
        11 => batch(ffi::cubic_real_roots_batchf, [k, other], len, skew),
        single => check(single, k, other),
    }
});
