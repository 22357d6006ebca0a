//! That drawn outlines stay off the slower rungs. If they did not, only the time would show it.

use cubic_check::families::power_form;
use cubic_check::outlines::{self, LOADS, Level as At, Source};

use super::*;
use crate::solve::ladder::careful::Verdict;
use crate::solve::problems::bezier::{careful, fast, level, question::Question, signs::Signs};
use crate::solve::problems::real;

measurements!(power_forms curves);

const COUNT: usize = 10_000;

fn power_forms<S: Isa>(isa: S) {
    let mut rng = Rng::with_seed(1);
    // Scaling turns the exact repeats of flat ends into near ones.
    let scaled = [Source::Font, Source::Icon].map(|source| ((source, At::Vertex), 0.731));
    for (load, zoom) in LOADS.map(|load| (load, 1.0)).into_iter().chain(scaled) {
        let declined = (0..COUNT).filter(|_| {
            let (control, level) = outlines::scan(&mut rng, load);
            let row = power_form(control.map(|p| p * zoom), level * zoom);
            !matches!(real::careful::roots(isa, Format::Double, row), Verdict::Proved(_))
        });
        let declined = declined.count();
        assert!(declined < COUNT / 100, "{declined} of {load:?}, scaled by {zoom}");
    }
}

fn curves<S: Isa>(isa: S) {
    let (mut rng, two) = (Rng::with_seed(1), Two::all(isa, 0.0));
    let asked = &Question::cubic(Format::Double);
    for load in LOADS {
        let (mut declined, mut poor) = (0, 0);
        for _ in 0..COUNT {
            let ([p0, p1, p2, p3], level) = outlines::scan(&mut rng, load);
            let (control, at) = (Four::new(isa, [p0, p1, p2, p3]), Four::all(isa, level));
            let (rough, precise) = (level::rough(control, at), move || two_sum(control, -at));
            if apart!(isa, fast::roots::<_, false>(asked, rough, precise)).is_none() {
                let verdict = careful::at_level(isa, asked, [p0, p1, p2, p3, level]);
                declined += usize::from(!matches!(verdict, Verdict::Proved(_)));
                let signs = Signs::of(asked, spread(two, rough.heights.to_array()));
                poor += usize::from(Two::<S>::any(signs.one & !signs.has_ends()));
            }
        }
        assert!(declined < COUNT / 200, "{declined} of {load:?} are declined");
        assert!(poor < COUNT / 200, "{poor} estimates for {load:?} are poor");
    }
}
