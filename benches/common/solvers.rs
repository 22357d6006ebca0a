//! This solver and its rivals, all behind the signature of `solvecubic`.

use cubic_core::Cubic;

/// Writes the real roots in any order, and returns how many, or a negative number.
pub type Solver = extern "C" fn(f64, f64, f64, f64, &mut [f64; 3]) -> i32;

// SAFETY: each writes three roots at most.
unsafe extern "C" {
    #[cfg(original)]
    safe fn rival_original(a: f64, b: f64, c: f64, d: f64, roots: &mut [f64; 3]) -> i32;
    #[cfg(gsl)]
    safe fn rival_gsl(a: f64, b: f64, c: f64, d: f64, roots: &mut [f64; 3]) -> i32;
    #[cfg(gsl)]
    pub safe fn rival_gsl_complex(a: f64, b: f64, c: f64, d: f64, roots: &mut [f64; 6]) -> i32;
    #[cfg(boost)]
    safe fn rival_boost(a: f64, b: f64, c: f64, d: f64, roots: &mut [f64; 3]) -> i32;
}

/// This solver, and then each rival that was found.
pub const SOLVERS: &[(&str, Solver)] = &[
    ("cubic", by_cubic),
    #[cfg(original)]
    ("original", rival_original),
    #[cfg(gsl)]
    ("GSL", rival_gsl),
    #[cfg(boost)]
    ("Boost", rival_boost),
    ("kurbo", by_kurbo),
    ("polycool", by_polycool),
    ("roots", by_roots),
];

#[inline(always)]
fn deliver(found: &[f64], slots: &mut [f64; 3]) -> i32 {
    match *found {
        [x] => slots[0] = x,
        [x, y] => [slots[0], slots[1]] = [x, y],
        [x, y, z] => *slots = [x, y, z],
        _ => {}
    }
    found.len() as i32
}

pub extern "C" fn by_cubic(a: f64, b: f64, c: f64, d: f64, slots: &mut [f64; 3]) -> i32 {
    Cubic::new(a, b, c, d).real_roots().as_deref().map_or(-1, |found| deliver(found, slots))
}

extern "C" fn by_kurbo(a: f64, b: f64, c: f64, d: f64, slots: &mut [f64; 3]) -> i32 {
    deliver(&kurbo::common::solve_cubic(d, c, b, a), slots)
}

extern "C" fn by_roots(a: f64, b: f64, c: f64, d: f64, slots: &mut [f64; 3]) -> i32 {
    deliver(roots::find_roots_cubic(a, b, c, d).as_ref(), slots)
}

/// It searches an interval, so it is given one that holds every root.
extern "C" fn by_polycool(a: f64, b: f64, c: f64, d: f64, slots: &mut [f64; 3]) -> i32 {
    let reach = [b, c, d].into_iter().fold(0.0, |most, k| k.abs().max(most)) / a.abs() + 1.0;
    deliver(&polycool::Cubic::new([d, c, b, a]).roots_between(-reach, reach, reach * 1e-14), slots)
}

/// The vectorised textbook formulas, behind the signature of `batch::real_roots`.
#[cfg(libmvec)]
pub fn by_libmvec(
    given: [&[f64]; 4],
    roots: [&mut [f64]; 3],
    counts: &mut [i8],
) -> Result<(), cubic_core::Error> {
    type In = *const f64;
    type Out = *mut f64;
    unsafe extern "C" {
        fn rival_textbook(
            n: usize,
            a: In,
            b: In,
            c: In,
            d: In,
            x: Out,
            y: Out,
            z: Out,
            counts: *mut i8,
        );
    }
    let n = counts.len();
    assert!(given.iter().all(|k| k.len() == n) && roots.iter().all(|x| x.len() == n));
    let ([a, b, c, d], [x, y, z]) = (given.map(<[_]>::as_ptr), roots.map(<[_]>::as_mut_ptr));
    // SAFETY: each array has `n` elements.
    unsafe { rival_textbook(n, a, b, c, d, x, y, z, counts.as_mut_ptr()) };
    Ok(())
}
