//! The kinds of rule, one file each.
//!
//! A [`Rule`] is a kind, a scope and a strength. The kind holds only numbers. The scope says
//! whom and what the rule concerns, and the windows in which it looks at them.

#[cfg(test)]
pub(super) mod tests;

mod case;
mod law;
mod rule;

pub(super) use case::{Case, Diary};
pub(super) use law::Ceiling;
use law::{Law, MOST_WINDOWS, Shape, outside};
pub use rule::Rule;

pub use super::price::{Curve, POINT, Strength};

macro_rules! kinds {
    ($($module:ident::$kind:ident,)*) => {
        $(pub use $module::*;)*

        /// What a rule asks.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        pub enum Kind {
            $($kind($kind),)*
        }

        $(impl From<$kind> for Kind {
            fn from(kind: $kind) -> Self {
                Self::$kind(kind)
            }
        })*

        impl Kind {
            pub(super) fn law(&self) -> &dyn Law {
                match self {
                    $(Self::$kind(kind) => kind,)*
                }
            }

            pub(super) fn looser(&self) -> Option<Self> {
                match self {
                    $(Self::$kind(kind) => kind.looser().map(Self::$kind),)*
                }
            }

            /// Whether it compares classes two by two, and so takes the periods of a split course
            /// for lessons.
            pub fn is_pairwise(&self) -> bool {
                self.law().shape().is_pairwise
            }
        }

        /// Every kind is tested, because it cannot be listed without a way to make one up.
        #[cfg(test)]
        pub(super) const SAMPLES: &[(&str, tests::Sampler)] = &[$((stringify!($kind), $kind::sample),)*];
    };
}

mod alongside;
mod apart;
mod at_once;
mod attendance;
mod balance;
mod clashes;
mod closed;
mod disjoint;
mod distance;
mod early_start;
mod edge;
mod few_rooms;
mod gaps;
mod lag;
mod lengths;
mod load;
mod occupy;
mod openings;
mod order;
mod pause;
mod rest;
mod rooms;
mod run;
mod same_room;
mod sequence;
mod share;
mod span;
mod starts;
mod streak;
mod times;
mod together;
mod touch;
mod travel;
mod variety;

kinds! {
    alongside::Alongside,
    apart::Apart,
    at_once::AtOnce,
    attendance::Attendance,
    balance::Balance,
    clashes::Clashes,
    closed::Closed,
    disjoint::Disjoint,
    distance::Distance,
    early_start::EarlyStart,
    edge::Edge,
    few_rooms::FewRooms,
    gaps::Gaps,
    lag::Lag,
    lengths::Lengths,
    load::Load,
    occupy::Occupy,
    openings::Openings,
    order::Order,
    pause::Pause,
    rest::Rest,
    rooms::Rooms,
    run::Run,
    same_room::SameRoom,
    sequence::Sequence,
    share::Share,
    span::Span,
    starts::Starts,
    streak::Streak,
    times::Times,
    together::Together,
    touch::Touch,
    travel::Travel,
    variety::Variety,
}
