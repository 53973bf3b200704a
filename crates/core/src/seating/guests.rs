//! A party as the overrides leave it: fewer seats to choose from, and more children who must sit.

use std::borrow::Cow;

use super::Problem;
use super::matching::{BARRED, Matching};
use crate::overrides::{Override, Refutation};

pub(super) struct Guests<'a> {
    /// A seat that is barred to a child counts as disliked.
    pub problem: Cow<'a, Problem>,
    /// By child.
    pub must_sit: Vec<bool>,
}

impl<'a> Guests<'a> {
    pub fn new(problem: &'a Problem, overrides: &[Override]) -> Self {
        let mut guests =
            Self { problem: Cow::Borrowed(problem), must_sit: vec![false; problem.children()] };
        guests.must_sit[problem.birthday()] = problem.has_birthday();
        for one in overrides {
            guests.must_sit[one.subject] |= !one.allows(None);
            for seat in (0..problem.seats()).filter(|&seat| !one.allows(Some(seat))) {
                guests.problem.to_mut().set_liking(seat, one.subject, -1);
            }
        }
        guests
    }

    pub fn required(&self) -> usize {
        self.must_sit.iter().filter(|&&must| must).count()
    }

    /// Seats as many of those who must sit as it can, and then as few of them unluckily.
    pub fn refute(&self) -> Option<Refutation> {
        let (problem, required) = (&*self.problem, self.required() as i64);
        let mut matching = Matching::new(problem.seats(), problem.children(), |seat, child| {
            let can_sit = self.must_sit[child] && problem.liking(seat, child) >= 0;
            if can_sit { required + 1 - i64::from(problem.is_unlucky(seat, child)) } else { BARRED }
        });
        let seated = Vec::from_iter(occupied(matching.heaviest()));
        let unlucky =
            seated.iter().filter(|&&(seat, child)| problem.is_unlucky(seat, child)).count();
        (seated.len() < self.required() || unlucky > problem.unlucky_cap())
            .then(|| Refutation(matching.shares().0.to_vec()))
    }
}

/// Each seat that is taken, with its child.
pub(super) fn occupied(seated: &[Option<usize>]) -> impl Iterator<Item = (usize, usize)> {
    seated.iter().enumerate().filter_map(|(seat, &child)| Some((seat, child?)))
}
