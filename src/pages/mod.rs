//! One folder per problem, each behind the same small trait.

mod dance;
mod example;
pub mod overruling;
mod page;
mod random;
mod scene;
mod seating;
mod sheet_table;
mod socks;
pub mod timetable;

pub use example::Example;
pub use page::{Dimension, Opening, Page, TEXT_TAB};
pub use random::random;
pub use scene::{Action, Scene};
use slotwise_document::Kind;

pub fn page(kind: Kind) -> &'static dyn Page {
    match kind {
        Kind::Timetable => &timetable::TimetablePage,
        Kind::Dance => &dance::DancePage,
        Kind::Seating => &seating::SeatingPage,
        Kind::Socks => &socks::SocksPage,
    }
}

#[cfg(test)]
mod tests {
    use slotwise_document::compile;

    use super::*;

    #[test]
    fn every_example_is_a_problem_of_its_own_page() {
        for kind in Kind::ALL {
            for example in page(kind).examples().iter().chain(page(kind).beginnings().first()) {
                let content = example.document().content;
                assert!(
                    content.kind() == kind && content != page(kind).blank(),
                    "{}",
                    example.title
                );
                assert_eq!(compile::mistakes(&content), [], "{}", example.title);
            }
        }
    }

    #[test]
    fn blank_and_random_problems_have_no_mistakes() {
        for page in Kind::ALL.map(page) {
            let sizes: Vec<usize> =
                page.dimensions().iter().map(|dimension| dimension.usual).collect();
            let turn = std::cell::Cell::new(0);
            let below = |limit| turn.replace(turn.get() + 1) * 7919 % limit;
            assert_eq!(compile::mistakes(&page.random(&sizes, &below).unwrap()), []);
            assert_eq!(compile::mistakes(&page.blank()), []);
            assert!(
                page.random(&vec![100_001; sizes.len()], &below).unwrap_err().contains("limit")
            );
        }
    }
}
