//! Tells the fuzzer how near an input came to an edge, which no branch shows until it is crossed.
//!
//! Each distance is sorted by its logarithm into a bin, and libFuzzer keeps an input that fills a new
//! bin as it does one that takes a new branch. The distances are worked out here, roughly, so that
//! the solver needs no probes.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use cubic_check::oracle::Precision;

const BINS: usize = 32;

/// For `f64` and `f32`, the bins of each distance. libFuzzer finds them by the section's name.
#[cfg_attr(target_os = "linux", unsafe(link_section = "__libfuzzer_extra_counters"))]
#[used]
static COUNTERS: Counters = Counters([const { AtomicU8::new(0) }; 2 * 8 * BINS]);

/// libFuzzer clears them a word at a time.
#[repr(align(8))]
struct Counters([AtomicU8; 2 * 8 * BINS]);

/// `.ci/faults.py --unsteered` sets this, to measure what steering gains.
static IS_OFF: LazyLock<bool> =
    LazyLock::new(|| std::env::var_os("CUBIC_FUZZ_UNSTEERED").is_some());

fn log2(x: f64) -> i32 {
    (x.abs().to_bits() >> 52) as i32 - 1023
}

/// Notes how near a cubic, whose real roots are given, is to each edge.
pub fn cubic<T: Precision>(coefficients: [T; 4], roots: &[T]) {
    if *IS_OFF {
        return;
    }
    let note = |distance: usize, bin: i32| {
        let row = 2 * distance + usize::from(T::DIGITS < 53);
        COUNTERS.0[row * BINS + bin.clamp(0, BINS as i32 - 1) as usize].store(1, Relaxed);
    };
    let k @ [a, b, c, d] = coefficients.map(T::exact);

    // The domains of acos and acosh meet where `g² = 4h³`. There too the sign of the discriminant
    // gets too doubtful to accept.
    let h = b * b - 3.0 * a * c;
    let g = 2.0 * b * h - 3.0 * a * (b * c - 9.0 * a * d);
    let excess = g * g / (4.0 * h * h * h) - 1.0;
    note(usize::from(excess > 0.0), -log2(excess) / 2);

    // The range guards, and the gaps at which a root splits off.
    let [ea, eb, ec, ed] = k.map(log2);
    note(2, ea.max(eb).max(ec).max(ed) / 32);
    note(3, -ea.min(ed) / 32);
    note(4, (2 * eb - ea - ec).max(2 * ec - eb - ed) / 8);

    // A rounding is accepted if the root is far enough from a midpoint.
    for &root in roots {
        let x = root.exact();
        let spacing = T::with_bits(root.magnitude_bits() + 1).exact() - x.abs();
        let step = residual(k, x) / ((3.0 * a * x + 2.0 * b) * x + c) / spacing;
        note(5 + usize::from(roots.len() > 1), -log2(step.abs() - 0.5) / 2);
        let size = ((a.abs() * x.abs() + b.abs()) * x.abs() + c.abs()) * x.abs() + d.abs();
        note(7, log2(size / (x * ((3.0 * a * x + 2.0 * b) * x + c))) / 2);
    }
}

/// `p(x)` by compensated Horner.
fn residual([a, b, c, d]: [f64; 4], x: f64) -> f64 {
    let (mut high, mut low) = (a, 0.0);
    for k in [b, c, d] {
        let product = high * x;
        let sum = product + k;
        let kept = sum - product;
        low = low * x + high.mul_add(x, -product) + ((product - (sum - kept)) + (k - kept));
        high = sum;
    }
    high + low
}
