//! Liquid and vapour volumes of cold propane at a very low pressure, by the Peng–Robinson equation.
//!
//! The two volumes differ by ten orders of magnitude. A formula that is accurate only relative to
//! the largest root has no digits left for the liquid, and often does not find it.

use cubic_core::{Cubic, Error};

/// J/(mol·K).
const GAS_CONSTANT: f64 = 8.314462618;

fn main() -> Result<(), Error> {
    let (critical_temperature, critical_pressure, acentric_factor) = (369.8, 4.248e6, 0.152);
    let (temperature, pressure) = (90.0_f64, 1e-3);

    let (rt, critical_rt) = (GAS_CONSTANT * temperature, GAS_CONSTANT * critical_temperature);
    let kappa = 0.37464 + acentric_factor * (1.54226 - 0.26992 * acentric_factor);
    let alpha = (1.0 + kappa * (1.0 - (temperature / critical_temperature).sqrt())).powi(2);
    let a = 0.45724 * alpha * critical_rt * critical_rt / critical_pressure;
    let b = 0.07780 * critical_rt / critical_pressure;

    // P = RT/(V − b) − a/(V² + 2bV − b²), cleared of fractions.
    let volumes = Cubic::new(
        pressure,
        pressure * b - rt,
        a - b * (3.0 * pressure * b + 2.0 * rt),
        b * (b * (pressure * b + rt) - a),
    );
    let [liquid, _unstable, vapour] = volumes.roots_between(b, f64::INFINITY)?[..] else {
        panic!("both phases exist at this temperature and pressure");
    };
    println!("liquid {liquid:e} m³/mol, vapour {vapour:e} m³/mol");

    // So near a vacuum, the vapour is an ideal gas, and the liquid's two pressures balance.
    assert!((vapour * pressure / rt - 1.0).abs() < 1e-7);
    let (repulsion, attraction) = (rt / (liquid - b), a / (liquid * (liquid + 2.0 * b) - b * b));
    assert!((repulsion / attraction - 1.0).abs() < 1e-10);
    Ok(())
}

#[test]
fn the_answers_are_right() -> Result<(), Error> {
    main()
}
