//! Draws the c–b plane of `t³ + 3bt + 2c`: its three regions, and each method's error over it.
//!
//! `cargo run --release --example maps --features plot -- docs/images`

use std::error::Error;
use std::path::{Path, PathBuf};

use cubic_check::verify::right_roots;
use cubic_core::methods::Method;
use cubic_core::{Cubic, Region};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn = Result<(), Box<dyn Error>>;

/// Both axes run this far each way.
const REACH: f64 = 2.0;
/// The top of the colour scale is 10 to this power, in ulps.
const DECADES: f64 = 2.0;

fn main() -> Drawn {
    let folder = std::env::args_os().nth(1).map_or(PathBuf::from("."), PathBuf::from);
    regions(&folder.join("regions.svg"))?;
    errors(&folder.join("errors.svg"))?;
    println!("wrote regions.svg and errors.svg in {}", folder.display());
    Ok(())
}

fn regions(path: &Path) -> Drawn {
    let area = SVGBackend::new(path, (460, 450)).into_drawing_area();
    area.fill(&WHITE)?;
    let labels = [
        ("sinh: one real root", 0.0, 1.0),
        ("cosh: one", -1.3, -0.45),
        ("cosh: one", 1.3, -0.45),
        ("cos: three real roots", 0.0, -1.4),
    ];
    panel(&area, "The regions of t³ + 3bt + 2c", &labels, |cubic| match cubic.region() {
        Ok(Region::Sinh) => RGBColor(166, 206, 227),
        Ok(Region::Cosh) => RGBColor(253, 231, 160),
        Ok(Region::Cos) => RGBColor(178, 223, 138),
        _ => BLACK,
    })?;
    Ok(area.present()?)
}

fn errors(path: &Path) -> Drawn {
    let area = SVGBackend::new(path, (840, 640)).into_drawing_area();
    area.fill(&WHITE)?;
    let (maps, key) = area.split_vertically(570);
    let panels = maps.split_evenly((2, 3));
    let methods = Method::ALL.iter().filter(|&&method| method != Method::CanouSine);
    for (area, &method) in panels.iter().zip(methods) {
        panel(area, &method.to_string(), &[], |cubic| {
            let roots = cubic.roots_by_method(method).expect("a finite cubic");
            shade(ulps(cubic, roots.iter().filter(|z| z.im == 0.0).map(|z| z.re).collect()))
        })?;
    }
    panel(&panels[5], "cubic's real_roots", &[], |cubic| {
        shade(ulps(cubic, cubic.real_roots().expect("a finite cubic").to_vec()))
    })?;

    let text = |words: &str, x| key.draw(&Text::new(words, (x, 44), centred(14)));
    key.draw(&Text::new(
        "Ulps from the correctly rounded value, of the worst real root",
        (420, 58),
        centred(14),
    ))?;
    for (i, ulps) in [0, 1, 2, 3, 5, 10, 20, 50, 100].into_iter().enumerate() {
        let left = 150 + 60 * i as i32;
        key.draw(&Rectangle::new([(left, 10), (left + 60, 32)], shade(ulps.into()).filled()))?;
        text(&format!("{ulps}{}", if ulps == 100 { "+" } else { "" }), left + 30)?;
    }
    Ok(area.present()?)
}

/// The error of the worst root, by the exact oracle: infinite if the count is wrong.
fn ulps(cubic: Cubic, got: Vec<f64>) -> f64 {
    let right = right_roots([cubic.a, cubic.b, cubic.c, cubic.d]).expect("a finite cubic");
    let error = |(x, y): (&f64, &f64)| (x - y).abs() / (y.abs().next_up() - y.abs());
    if got.len() == right.len() {
        got.iter().zip(&right).map(error).fold(0.0, f64::max)
    } else {
        f64::INFINITY
    }
}

fn shade(ulps: f64) -> RGBColor {
    match ulps {
        0.0 => RGBColor(240, 244, 248),
        _ => ViridisRGB::get_color(1.0 - (ulps.log10() / DECADES).clamp(0.0, 1.0)),
    }
}

fn centred(size: u32) -> TextStyle<'static> {
    TextStyle::from(("sans-serif", size)).pos(Pos::new(HPos::Center, VPos::Center))
}

/// One map of the plane, a cubic for each pixel.
fn panel(
    area: &Area,
    title: &str,
    labels: &[(&str, f64, f64)],
    colour: impl Fn(Cubic) -> RGBColor,
) -> Drawn {
    let mut chart = ChartBuilder::on(area)
        .caption(title, ("sans-serif", 18))
        .margin(8)
        .x_label_area_size(34)
        .y_label_area_size(38)
        .build_cartesian_2d(-REACH..REACH, -REACH..REACH)?;
    let whole = |x: &f64| format!("{x:.0}");
    chart
        .configure_mesh()
        .disable_mesh()
        .x_labels(5)
        .y_labels(5)
        .x_label_formatter(&whole)
        .y_label_formatter(&whole)
        .x_desc("c")
        .y_desc("b")
        .label_style(("sans-serif", 14))
        .draw()?;

    let (width, height) = chart.plotting_area().dim_in_pixel();
    let centre = |i: u32, count: u32| REACH * (f64::from(2 * i + 1) / f64::from(count) - 1.0);
    let pixels = (0..width * height).flat_map(|i| {
        let (c, b) = (centre(i % width, width), -centre(i / width, height));
        let RGBColor(red, green, blue) = colour(Cubic::new(1.0, 0.0, 3.0 * b, 2.0 * c));
        [red, green, blue]
    });
    let map =
        BitMapElement::<_>::with_owned_buffer((-REACH, REACH), (width, height), pixels.collect());
    chart.draw_series(map)?;
    chart.draw_series(
        labels.iter().map(|&(words, c, b)| Text::new(words.to_owned(), (c, b), centred(16))),
    )?;
    Ok(())
}
