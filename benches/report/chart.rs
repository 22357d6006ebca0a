//! The picture at the top of `docs/performance.md`.

use std::path::Path;

use cubic_check::families::EVERYDAY;
use plotters::prelude::*;

use crate::accuracy::share_right;
use crate::common::solvers::SOLVERS;

pub fn draw(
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
