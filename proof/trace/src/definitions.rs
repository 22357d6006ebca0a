//! Prints traces as Coq definitions.
//!
//! Where a trace holds an earlier one, done by the same lines of source, it is printed as a call of
//! that definition. So the definitions have the shape of the Rust functions, and stay short.

use std::collections::BTreeMap;
use std::ptr;

use crate::arith::Dyadic;
use crate::solve::steps::ABSENT;
use crate::symbol::{Node, Term};

/// What the code may branch on when it is compiled, by the names that the model gives them.
pub const SWITCHES: [&str; 3] = ["short", "fused", "tailed"];

/// The arguments of a call, by the names of the parameters.
type Arguments = BTreeMap<&'static str, Term>;

/// A Coq file, and the files that it builds on.
pub type File = (&'static str, &'static str);

struct Definition {
    file: File,
    name: String,
    parameters: Vec<&'static str>,
    trace: Term,
    body: String,
}

/// The definitions for one setting of the [`SWITCHES`].
#[derive(Default)]
pub struct Definitions {
    all: Vec<Definition>,
    /// Where the next ones go.
    pub file: File,
    /// How many estimates there are so far.
    guesses: usize,
}

impl Definitions {
    /// Defines `name` as `trace`, a function of those `parameters` that it depends on.
    pub fn add(&mut self, name: String, parameters: &[&'static str], trace: Term) {
        let body = self.print(trace);
        let is_used = |name: &&str| body.split([' ', ',', '(', ')']).any(|word| word == *name);
        let parameters = parameters.iter().copied().filter(is_used).collect();
        self.all.push(Definition { file: self.file, name, parameters, trace, body });
    }

    /// Defines `name` as any number at all, and prints it for `trace`. A run must make that estimate
    /// only once.
    pub fn add_estimate(&mut self, name: String, _: &[&'static str], trace: Term) {
        let body = format!("guess {}", self.guesses);
        self.guesses += 1;
        self.all.push(Definition { file: self.file, name, parameters: Vec::new(), trace, body });
    }

    fn print(&self, term: Term) -> String {
        match term {
            Node::Coefficient(name) | Node::Parameter(name) => name.to_string(),
            Node::Constant(ABSENT) => "absent".into(),
            Node::Constant(value) => exactly(*value),
            Node::Operation { notation, operands, .. } => self.as_call(term).unwrap_or_else(|| {
                let mut operands = operands.iter().map(|operand| self.print(operand));
                let mut next = || operands.next().unwrap_or_default();
                notation.split('_').map(|piece| format!("{piece}{}", next())).collect()
            }),
        }
    }

    fn as_call(&self, term: Term) -> Option<String> {
        self.all.iter().rev().find_map(|Definition { name, parameters, trace, .. }| {
            let mut arguments = Arguments::new();
            is_instance(term, trace, &mut arguments).then(|| {
                let printed = parameters.iter().map(|name| self.print(arguments[name]));
                format!("({})", printed.fold(name.clone(), |call, next| call + " " + &next))
            })
        })
    }
}

/// Whether `term` is `pattern` with `arguments` in the place of its parameters.
fn is_instance(term: Term, pattern: Term, arguments: &mut Arguments) -> bool {
    match (term, pattern) {
        (_, Node::Parameter(name)) => ptr::eq(*arguments.entry(name).or_insert(term), term),
        (Node::Coefficient(x), Node::Coefficient(y)) => x == y,
        (Node::Constant(x), Node::Constant(y)) => x == y,
        (
            Node::Operation { notation, operands, source },
            Node::Operation { notation: wanted, operands: patterns, source: place },
        ) => {
            (notation, source) == (wanted, place)
                && operands.iter().zip(patterns).all(|(x, y)| is_instance(x, y, arguments))
        }
        _ => false,
    }
}

/// A finite float, as an integer times a power of two.
pub fn exactly(value: f64) -> String {
    assert!(value.is_finite(), "the model has no {value}");
    if value.fract() == 0.0 && (0.0..1e15).contains(&value) {
        return format!("{}", value.abs());
    }
    let Dyadic { negative, significand, exponent } = Dyadic::of(value);
    let zeros = significand.trailing_zeros();
    let (odd, exponent) = (significand >> zeros, exponent + zeros as i32);
    let (sign, operator) = (if negative { "-" } else { "" }, if exponent < 0 { '/' } else { '*' });
    format!("({sign}{odd} {operator} 2 ^ {})", exponent.abs())
}

/// The name and the text of each file. `settings` has the definitions for every setting of the
/// [`SWITCHES`], in the order of binary counting, and each must define the same functions.
pub fn files(settings: &[Definitions]) -> Vec<(&'static str, String)> {
    let mut bodies = BTreeMap::<File, String>::new();
    for (i, Definition { file, name, parameters, .. }) in settings[0].all.iter().enumerate() {
        let versions = settings.iter().map(|setting| &setting.all[i]);
        assert!(versions.clone().all(|it| (&it.name, &it.parameters) == (name, parameters)));
        let body = branches(&SWITCHES, &versions.map(|it| it.body.as_str()).collect::<Vec<_>>());
        let kind = |name: &str| if name.starts_with("is_") { "Prop" } else { "R" };
        let typed: String = parameters.iter().map(|it| format!(" ({it} : {})", kind(it))).collect();
        *bodies.entry(*file).or_default() += &format!("Definition {name}{typed} :=\n  {body}.\n\n");
    }
    let context = "Context {L : Lanes} {P : Polynomial} {M : Matrix} {U : Unknowns}.";
    let whole = |((name, needs), body): (File, String)| {
        let section = format!("Section Trace.\n{context}\n\n{body}End Trace.\n");
        (name, format!("From Cubic Require Export {needs}.\n\n{section}"))
    };
    bodies.into_iter().map(whole).collect()
}

/// Branches on each switch that makes a difference.
fn branches(switches: &[&str], bodies: &[&str]) -> String {
    let [switch, others @ ..] = switches else { return bodies[0].to_string() };
    let (off, on) = bodies.split_at(bodies.len() / 2);
    let (off, on) = (branches(others, off), branches(others, on));
    if off == on { on } else { format!("if {switch} then {on}\n  else {off}") }
}
