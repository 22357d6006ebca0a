//! Holds many generated cubics to the oracle, on all cores: `campaign COUNT [SEED]`.
//!
//! Every cubic is solved on each backend, singly and in a batch. A share of them also goes through
//! `f32` and each other ability, whose oracles are slower. Each round has outlines, matrices and
//! every structured load too.

use std::process::ExitCode;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::thread;

use cubic_check::{families, matrices, outlines, verify};

/// The cubics of one family in one round.
const ROWS: usize = 1000;

fn main() -> ExitCode {
    let numbers: Result<Vec<u64>, _> = std::env::args().skip(1).map(|text| text.parse()).collect();
    let (count, seed) = match numbers.as_deref() {
        Ok(&[count]) => (count, 1),
        Ok(&[count, seed]) => (count, seed),
        _ => {
            eprintln!("usage: campaign COUNT [SEED]");
            return ExitCode::from(2);
        }
    };
    let per_round = (ROWS * families::all().count()) as u64;
    let (rounds, next) = (count.div_ceil(per_round), AtomicU64::new(0));
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                let claimed = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
                claimed
                    .take_while(|&round| round < rounds)
                    .for_each(|round| run((seed << 32) + round));
            });
        }
    });
    println!("{} cubics, none wrong", rounds * per_round);
    ExitCode::SUCCESS
}

fn run(seed: u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let scans = [(); ROWS].map(|()| outlines::any_scan(&mut rng));
    scans.into_iter().for_each(|(control, level)| verify::bezier(control, level));
    verify::bezier_batch(&scans.map(|([p0, p1, p2, p3], level)| [p0, p1, p2, p3, level]), 0);
    for slant in outlines::SLANTS.into_iter().cycle().take(ROWS) {
        let (curve, line) = outlines::curve_and_line(&mut rng, slant);
        verify::line(curve, line);
    }
    matrices::mixture(ROWS / 50, seed).into_iter().for_each(verify::matrix::eigenvalues);
    match seed % 2 {
        0 => verify::structured::everything::<f64>(ROWS / 10, 50, seed),
        _ => verify::structured::everything::<f32>(ROWS / 10, 50, seed),
    }

    for family in families::all() {
        let rows = family.sample(ROWS, seed);
        let singles: Vec<_> = rows.iter().map(|row| row.map(|k| k as f32)).collect();
        rows.iter().copied().for_each(verify::real_roots);
        singles.iter().copied().step_by(10).for_each(verify::real_roots);
        verify::batch(&rows, 0);
        verify::batch(&singles, 0);
        match seed % 2 {
            0 => verify::everything::<f64>(rows[0], rows[1]),
            _ => verify::everything::<f32>(rows[0], rows[1]),
        }
    }
}
