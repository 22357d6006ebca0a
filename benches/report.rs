//! Prints the tables of `docs/performance.md` and `docs/methods.md`.
//!
//! `cargo bench --bench report -- [TABLE…]`. Contestants take turns, and each figure is the best of
//! many passes, so that a busy moment spoils no ratio. With `CUBIC_CHART=FILE.svg` it draws too.

mod common;

use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};

use common::solvers::{SOLVERS, Solver};
use common::{Race, TABLES};
use cubic_check::families::{self, EVERYDAY, Family, HARD};
use cubic_check::matrices::symmetric;
use cubic_check::verify::{method_error, right_complex_roots, right_roots};
use cubic_core::methods::Method;
use cubic_core::{Backend, Bezier, Complex, Cubic};
use plotters::prelude::*;

const TIME_FOR_A_TABLE: Duration = Duration::from_secs(8);

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let is_wanted = |name: &str| {
        let is_wanted = wanted.is_empty() || wanted.iter().any(|word| word == name);
        is_wanted.then(|| println!("\n## {name}\n")).is_some()
    };
    println!("Backend: {}. Times are in ns a cubic.", Backend::best().name());
    let mut means = Vec::new();
    for (name, races) in TABLES.iter().filter(|table| is_wanted(table.0)) {
        means.push((*name, table(races())));
    }
    if is_wanted("right") {
        shares_right();
    }
    if is_wanted("errors") {
        errors_of_methods();
    }
    if is_wanted("worst") {
        worst_cases();
    }
    if let Some(path) = std::env::var_os("CUBIC_CHART") {
        let of = |name| {
            &means
                .iter()
                .find(|table| table.0 == name)
                .expect("the tables `single` and `backends`")
                .1
        };
        // A relative path is from the root of the workspace.
        chart(&Path::new("..").join(path), of("single"), of("backends")).expect("a chart");
    }
}

fn row(cells: impl IntoIterator<Item = String>) {
    println!("| {} |", cells.into_iter().collect::<Vec<_>>().join(" | "));
}

fn heading(names: Vec<String>) {
    let rule = vec!["---:".into(); names.len()];
    row([String::new()].into_iter().chain(names));
    row(["---".into()].into_iter().chain(rule));
}

fn nanoseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e9
}

/// Prints the times, and returns each runner's geometric mean.
fn table(mut races: Vec<Race>) -> Vec<(String, f64)> {
    let mut means: Vec<_> =
        races[0].runners.iter().map(|runner| (runner.name.clone(), 1.0)).collect();
    heading(means.iter().map(|mean| mean.0.clone()).collect());
    let share = 1.0 / races.len() as f64;
    let mut bests = vec![vec![f64::INFINITY; means.len()]; races.len()];
    let start = Instant::now();
    while start.elapsed() < TIME_FOR_A_TABLE {
        for (race, best) in races.iter_mut().zip(&mut bests) {
            for (runner, best) in race.runners.iter_mut().zip(best) {
                // The first pass brings the rows into the cache.
                (runner.pass)();
                *best = best.min(nanoseconds(&mut runner.pass) / race.rows as f64);
            }
        }
    }
    for (race, best) in races.iter().zip(bests) {
        means.iter_mut().zip(&best).for_each(|(mean, time)| mean.1 *= time.powf(share));
        row([race.input.clone()].into_iter().chain(best.iter().map(|time| format!("{time:.1}"))));
    }
    if races.len() == EVERYDAY.len() && races[0].input == EVERYDAY[0].name {
        row(["**mean**".into()]
            .into_iter()
            .chain(means.iter().map(|mean| format!("**{:.1}**", mean.1))));
    }
    means
}

/// The percentage of cubics with the right count and every root within a relative `slack`.
fn share_right(solve: Solver, families: &[Family], slack: f64) -> f64 {
    let is_right = |k @ [a, b, c, d]: [f64; 4]| {
        let mut slots = [0.0; 3];
        let count = solve(a, b, c, d, &mut slots);
        let Ok(right) = right_roots(k) else { return count <= 0 };
        let got = &mut slots[..count.max(0) as usize];
        got.sort_by(f64::total_cmp);
        got.len() == right.len()
            && got.iter().zip(right).all(|(&x, y)| x == y || (x - y).abs() < slack * y.abs())
    };
    let rows: Vec<_> = families.iter().flat_map(|family| family.sample(4000, 1)).collect();
    100.0 * rows.iter().filter(|&&row| is_right(row)).count() as f64 / rows.len() as f64
}

fn shares_right() {
    heading(SOLVERS.iter().map(|solver| solver.0.into()).collect());
    for (name, families) in [("Everyday", EVERYDAY), ("Hard", HARD)] {
        for (test, slack) in [("correctly rounded", 0.0), ("to 9 digits", 1e-9)] {
            let shares = SOLVERS
                .iter()
                .map(|solver| format!("{:.1}%", share_right(solver.1, families, slack)));
            row([format!("{name}, {test}")].into_iter().chain(shares));
        }
    }
}

/// The median and the worst error, in units of 2⁻⁵² times the largest root.
fn errors_of_methods() {
    heading(Method::ALL.iter().map(Method::to_string).collect());
    for family in [EVERYDAY[0], EVERYDAY[1], EVERYDAY[3], HARD[2], HARD[3]] {
        let cases: Vec<_> = family
            .stream(1)
            .take(10_000)
            .map(|k| (Cubic::from(k), right_complex_roots(k).expect("roots")))
            .collect();
        let summary = |&method: &Method| {
            let error = |(cubic, right): &(Cubic, Vec<_>)| {
                method_error(&cubic.roots_by_method(method).expect("roots"), right) / f64::EPSILON
            };
            let mut errors: Vec<_> = cases.iter().map(error).collect();
            errors.sort_by(f64::total_cmp);
            let short = |x: f64| if x < 100.0 { format!("{x:.1}") } else { format!("{x:.0e}") };
            format!("{} / {}", short(errors[errors.len() / 2]), short(errors[errors.len() - 1]))
        };
        row([family.name.into()].into_iter().chain(Method::ALL.iter().map(summary)));
    }
}

/// The slowest single input of each function, among 5,000 of every family.
fn worst_cases() {
    fn slowest<R>(name: &str, solve: impl Fn([f64; 4]) -> R) {
        let mut worst = 0.0;
        for k in families::mixture(5000, 1) {
            // A long time counts only if it is long again and again: it may have been an interrupt.
            let times = (0..10).map(|_| nanoseconds(|| _ = black_box(solve(black_box(k)))));
            let long: Vec<_> = times.take_while(|&time| time > worst).collect();
            if long.len() == 10 {
                worst = long.into_iter().fold(f64::INFINITY, f64::min);
            }
        }
        row([name.into(), format!("{:.1}", worst / 1000.0)]);
    }
    heading(vec!["µs".into()]);
    slowest("real_roots", |k| Cubic::from(k).real_roots());
    slowest("all_roots", |k| Cubic::from(k).all_roots());
    slowest("tolerance", |k| Cubic::from(k).roots_with_tolerance(1e-14));
    slowest("Bézier", |k| Bezier::from(k).roots(0.0));
    slowest("line_roots", |[a, b, c, d]| {
        Bezier::new([a, b], [b, c], [c, d], [d, a]).line_roots([a, c], [b, d])
    });
    slowest("eigenvectors", |[a, b, c, d]| symmetric([a, b, c, d, a, c]).eigenvectors());
    slowest("complex_roots", |k| {
        Cubic::from([0, 1, 2, 3].map(|i| Complex::new(k[i], k[3 - i]))).complex_roots()
    });
}

fn chart(
    path: &Path,
    singles: &[(String, f64)],
    batches: &[(String, f64)],
) -> Result<(), Box<dyn std::error::Error>> {
    let batch = batches.iter().find(|mean| mean.0.ends_with("batch")).ok_or("no batch")?;
    let mut bars = vec![("cubic, batch".to_owned(), batch.1, SOLVERS[0].1)];
    bars.extend(
        singles.iter().zip(SOLVERS).map(|(mean, solver)| (mean.0.clone(), mean.1, solver.1)),
    );
    bars.sort_by(|x, y| y.1.total_cmp(&x.1));

    let area = SVGBackend::new(path, (760, 340)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(10)
        .x_label_area_size(42)
        .y_label_area_size(100)
        .build_cartesian_2d(0.0..bars[0].1 * 1.55, (0..bars.len() - 1).into_segmented())?;
    let name = |at: &SegmentValue<usize>| match at {
        SegmentValue::CenterOf(i) => bars[*i].0.clone(),
        _ => String::new(),
    };
    let font = ("sans-serif", 17);
    chart
        .configure_mesh()
        .disable_mesh()
        .y_label_formatter(&name)
        .x_label_formatter(&|x| format!("{x:.0}"))
        .label_style(font)
        .x_desc("ns for an everyday cubic: shorter is faster")
        .draw()?;
    for (i, (name, time, solve)) in bars.iter().enumerate() {
        let colour = if name.starts_with("cubic") {
            RGBColor(31, 120, 180)
        } else {
            RGBColor(175, 175, 175)
        };
        let mut bar = Rectangle::new(
            [(0.0, SegmentValue::Exact(i)), (*time, SegmentValue::Exact(i + 1))],
            colour.filled(),
        );
        bar.set_margin(5, 5, 1, 0);
        let label =
            format!("{time:.0} ns, {:.0}% correctly rounded", share_right(*solve, EVERYDAY, 0.0));
        chart.draw_series([bar])?;
        chart
            .draw_series([EmptyElement::at((*time, SegmentValue::CenterOf(i)))
                + Text::new(label, (6, -6), font)])?;
    }
    Ok(area.present()?)
}
