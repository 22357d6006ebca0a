//! Every comparison, defined once for both criterion and the report.

pub mod solvers;

use std::hint::black_box;
use std::rc::Rc;

use cubic_check::families::{self, EVERYDAY, Family, HARD};
use cubic_check::oracle::Precision;
use cubic_core::methods::Method;
use cubic_core::{Backend, Bezier, Complex, Cubic, Error, batch};

use self::solvers::{SOLVERS, Solver};

/// Too many different cubics for a branch predictor to learn.
pub const ROWS: usize = 1 << 16;

type Rows = Rc<[[f64; 4]]>;

/// One pass of one contestant over all the rows.
pub struct Runner {
    pub name: String,
    pub pass: Box<dyn FnMut()>,
}

/// Runners on the same input.
pub struct Race {
    pub input: String,
    pub rows: usize,
    pub runners: Vec<Runner>,
}

/// A name, and a function that builds the inputs when they are needed.
type Table = (&'static str, fn() -> Vec<Race>);

/// The comparisons.
pub const TABLES: &[Table] = &[
    ("single", || by_family(EVERYDAY, |rows| solvers(rows, one_by_one))),
    ("latency", || by_family(&EVERYDAY[..2], |rows| solvers(rows, dependent))),
    ("hard", || by_family(HARD, |rows| vec![one_by_one("cubic", solvers::by_cubic, rows)])),
    ("backends", || by_family(EVERYDAY, backends)),
    ("abilities", || by_family(EVERYDAY, abilities)),
    ("between", || by_family(EVERYDAY, between)),
    ("bezier", bezier),
    ("methods", || by_family(&EVERYDAY[..2], methods)),
    ("short", short_batches),
    ("long", long_batches),
    ("mixed", mixed_batches),
];

fn by_family(families: &[Family], runners: impl Fn(&Rows) -> Vec<Runner>) -> Vec<Race> {
    let race = |family: &Family| Race {
        input: family.name.into(),
        rows: ROWS,
        runners: runners(&family.sample(ROWS, 1).into()),
    };
    families.iter().map(race).collect()
}

fn each<I: Copy + 'static, R>(
    name: &str,
    rows: &Rc<[I]>,
    mut solve: impl FnMut(I) -> R + 'static,
) -> Runner {
    let rows = rows.clone();
    Runner {
        name: name.into(),
        pass: Box::new(move || rows.iter().for_each(|&row| _ = black_box(&solve(row)))),
    }
}

fn solvers(rows: &Rows, runner: fn(&str, Solver, &Rows) -> Runner) -> Vec<Runner> {
    SOLVERS.iter().map(|&(name, solve)| runner(name, solve, rows)).collect()
}

fn one_by_one(name: &str, solve: Solver, rows: &Rows) -> Runner {
    let (solve, mut slots) = (black_box(solve), [0.0; 3]);
    each(name, rows, move |[a, b, c, d]| solve(a, b, c, d, &mut slots))
}

/// Each call waits for a root of the one before, by way of a mask that the compiler cannot see is 0.
fn dependent(name: &str, solve: Solver, rows: &Rows) -> Runner {
    let (solve, mask, mut slots) = (black_box(solve), black_box(0), [0.0_f64; 3]);
    each(name, rows, move |[a, b, c, d]| {
        solve(f64::from_bits(a.to_bits() | slots[0].to_bits() & mask), b, c, d, &mut slots)
    })
}

/// The rows in batches of `size`.
fn batches<T: Precision>(
    name: &str,
    rows: &[[f64; 4]],
    size: usize,
    solve: impl Fn([&[T]; 4], [&mut [T]; 3], &mut [i8]) -> Result<(), Error> + 'static,
) -> Runner {
    let columns =
        [0, 1, 2, 3].map(|i| rows.iter().map(|row| T::nearest(row[i])).collect::<Vec<_>>());
    let (mut roots, mut counts) = ([(); 3].map(|()| columns[0].clone()), vec![0; rows.len()]);
    let pass = move || {
        for start in (0..counts.len()).step_by(size) {
            let ([a, b, c, d], [x0, x1, x2], end) =
                (&columns, &mut roots, counts.len().min(start + size));
            let inputs = [&a[start..end], &b[start..end], &c[start..end], &d[start..end]];
            let outputs = [&mut x0[start..end], &mut x1[start..end], &mut x2[start..end]];
            solve(inputs, outputs, &mut counts[start..end]).expect("columns of one length");
        }
    };
    Runner { name: name.into(), pass: Box::new(pass) }
}

fn backends(rows: &Rows) -> Vec<Runner> {
    let mut runners = Vec::new();
    #[cfg(original)]
    runners.push(one_by_one("original", solvers::rival_original, rows));
    for backend in Backend::available() {
        let name = |kind| format!("{} {kind}", backend.name());
        runners.push(batches::<f64>(&name("batch"), rows, ROWS, move |k, x, n| {
            backend.real_roots_batch(k, x, n)
        }));
        runners.push(batches::<f32>(&name("f32 batch"), rows, ROWS, move |k, x, n| {
            backend.real_roots_batch(k, x, n)
        }));
    }
    let portable = Backend::available().last().expect("the portable backend");
    runners.push(each("portable single", rows, move |row| portable.real_roots(row.into())));
    runners
}

fn abilities(rows: &Rows) -> Vec<Runner> {
    let singles = rows.iter().map(|row| row.map(|k| k as f32)).collect();
    let complex =
        |(re, im): (&[f64; 4], &[f64; 4])| [0, 1, 2, 3].map(|i| Complex::new(re[i], im[i]));
    let complex = rows.iter().zip(rows.iter().rev()).map(complex).collect();
    vec![
        each("real_roots", rows, |row| Cubic::from(row).real_roots()),
        each("f32", &singles, |row: [f32; 4]| Cubic::from(row).real_roots()),
        each("all_roots", rows, |row| Cubic::from(row).all_roots()),
        #[cfg(gsl)]
        each("GSL complex", rows, |[a, b, c, d]| {
            solvers::rival_gsl_complex(a, b, c, d, &mut [0.0; 6])
        }),
        each("tolerance", rows, |row| Cubic::from(row).roots_with_tolerance(1e-14)),
        each("complex_roots", &complex, |row: [Complex<f64>; 4]| Cubic::from(row).complex_roots()),
    ]
}

/// Both hand on each root in `[0, 1]`, as a caller would use them.
fn between(rows: &Rows) -> Vec<Runner> {
    let [low, high] = black_box([0.0, 1.0]);
    let consume = |root: &f64| _ = black_box(*root);
    vec![
        each("roots_between", rows, move |row| {
            Cubic::from(row).roots_between(low, high).iter().flatten().for_each(consume);
        }),
        each("solve and filter", rows, move |row| {
            Cubic::from(row)
                .real_roots()
                .iter()
                .flatten()
                .filter(|&&x| low <= x && x <= high)
                .for_each(consume);
        }),
    ]
}

fn bezier() -> Vec<Race> {
    let mut rng = fastrand::Rng::with_seed(1);
    let curves: Rc<[_]> = (0..ROWS).map(|_| families::curve_and_level(&mut rng)).collect();
    let runners = vec![
        each("cubic", &curves, |(control, level)| Bezier::from(control).roots(level)),
        each("polycool", &curves, |(control, level)| {
            let [a, b, c, d] = families::power_form(control, level);
            polycool::Cubic::new([d, c, b, a]).roots_between(0.0, 1.0, 1e-14)
        }),
    ];
    vec![Race { input: "random curves".into(), rows: ROWS, runners }]
}

fn methods(rows: &Rows) -> Vec<Runner> {
    let runner = |&method: &Method| {
        each(&method.to_string(), rows, move |row| Cubic::from(row).roots_by_method(method))
    };
    Method::ALL
        .iter()
        .map(runner)
        .chain([each("all_roots", rows, |row| Cubic::from(row).all_roots())])
        .collect()
}

fn short_batches() -> Vec<Race> {
    let rows: Rows = EVERYDAY[0].sample(ROWS, 1).into();
    let runners = |size| {
        vec![
            batches::<f64>("batch", &rows, size, batch::real_roots),
            one_by_one("single calls", solvers::by_cubic, &rows),
        ]
    };
    [1, 2, 3, 5, 8, 16, 64]
        .map(|size| Race { input: format!("{size} rows"), rows: ROWS, runners: runners(size) })
        .into()
}

fn long_batches() -> Vec<Race> {
    let race = |size: usize| {
        let rows = EVERYDAY[0].sample(size.max(100_000), 1);
        let runners = vec![
            batches::<f64>("batch", &rows, size, batch::real_roots),
            batches::<f64>("rayon", &rows, size, batch::par_real_roots),
        ];
        Race { input: format!("{size} rows"), rows: rows.len(), runners }
    };
    [1000, 10_000, 100_000, 1_000_000, 10_000_000].map(race).into()
}

/// Everyday rows, with every hundredth one hard.
fn mixed_batches() -> Vec<Race> {
    let plain = EVERYDAY[0].sample(ROWS, 1);
    let race = |family: &Family| {
        let (mut mixed, hard): (_, Rows) =
            (plain.clone(), family.sample(ROWS.div_ceil(100), 1).into());
        mixed.iter_mut().step_by(100).zip(hard.iter()).for_each(|(row, hard)| *row = *hard);
        let runners = vec![
            batches::<f64>("none hard", &plain, ROWS, batch::real_roots),
            one_by_one("the 1% alone", solvers::by_cubic, &hard),
            batches::<f64>("1% hard", &mixed, ROWS, batch::real_roots),
        ];
        Race { input: family.name.into(), rows: ROWS, runners }
    };
    [HARD[2], HARD[4], HARD[7]].iter().map(race).collect()
}
