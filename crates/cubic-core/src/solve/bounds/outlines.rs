//! That the first rung answers drawn outlines. If it declined them, only the time would show it.

use cubic_check::families::power_form;
use cubic_check::outlines::{self, LOADS, Level as At, Source};
use fastrand::Rng;

use crate::arith::choose::Choose;
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::Real;
use crate::arith::vector::Two;
use crate::solve::ladder::careful::degenerate;
use crate::solve::ladder::fast::Counted;
use crate::solve::problems::bezier::fast::{self, Curve};
use crate::solve::problems::bezier::{crossing, power::Scaled, signs::Signs};
use crate::solve::steps::poly::Poly;

measurements!(power_forms curves);

const COUNT: usize = 10_000;

fn power_forms<S: Isa>(isa: S, _: [(); 4], (): ()) {
    let mut rng = Rng::with_seed(1);
    // Scaling turns the exact repeats of flat ends into near ones.
    let scaled = [Source::Font, Source::Icon].map(|source| ((source, At::Vertex), 0.731));
    for (load, zoom) in LOADS.map(|load| (load, 1.0)).into_iter().chain(scaled) {
        let declined = (0..COUNT).filter(|_| {
            let (control, level) = outlines::scan(&mut rng, load);
            let row = power_form(control.map(|p| p * zoom), level * zoom);
            Counted::new(isa, Format::Double, Poly::plain(row))
                .and_then(|counted| counted.real_roots(Format::Double))
                .or_else(|| degenerate::real_roots(isa, Format::Double, row))
                .is_none()
        });
        let declined = declined.count();
        assert!(declined < COUNT / 100, "{declined} of {load:?}, scaled by {zoom}");
    }
}

fn curves<S: Isa>(isa: S, _: [(); 4], (): ()) {
    let (mut rng, two) = (Rng::with_seed(1), Two::all(isa, 0.0));
    for load in LOADS {
        let (mut declined, mut poor) = (0, 0);
        for _ in 0..COUNT {
            let (control, level) = outlines::scan(&mut rng, load);
            let scaled = Scaled::new(Poly::plain(control).spread(two).heads, two.splat(level));
            let (heights, form) = (scaled.heights(), scaled.power_form());
            let roots = fast::roots(isa, Format::Double, Curve { heights, form, error: None });
            declined += usize::from(roots.is_none());

            let signs = Signs::of(Format::Double, heights);
            if Two::<S>::any(signs.one) {
                let p = form.divided(&signs).poly();
                let estimate = crossing::estimate(p.heads, signs.last_value);
                poor += usize::from(!Two::<S>::any(crossing::rounded(&p, None, estimate).1));
            }
        }
        assert!(declined < COUNT / 200, "{declined} of {load:?} are declined");
        assert!(poor < COUNT / 200, "{poor} estimates for {load:?} are poor");
    }
}
