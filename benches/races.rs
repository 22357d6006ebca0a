//! Every comparison under criterion, for following one figure through a change.
//!
//! `cargo bench --bench races -- single/` runs one table.

mod common;

use std::time::Duration;

use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput};

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(600))
        .configure_from_args();
    for (name, races) in common::TABLES {
        let mut group = criterion.benchmark_group(*name);
        group.sampling_mode(SamplingMode::Flat);
        for race in races() {
            group.throughput(Throughput::Elements(race.rows as u64));
            for mut runner in race.runners {
                let id = BenchmarkId::new(&runner.name, &race.input);
                group.bench_function(id, |bencher| bencher.iter(&mut runner.pass));
            }
        }
    }
    criterion.final_summary();
}
