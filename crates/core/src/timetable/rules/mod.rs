//! The kinds of rule, one file each.
//!
//! A [`Rule`] is a kind, a scope and a strength. The kind holds only numbers. The scope says
//! whom and what the rule concerns, and the windows in which it looks at them.

#[cfg(test)]
mod tests;

mod law;
mod rule;

pub(super) use law::Ceiling;
use law::{Law, Shape};
pub(super) use rule::Price;
pub use rule::{POINT, Rule, Strength};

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
        }

        /// Every kind is tested, because it cannot be listed without a way to make one up.
        #[cfg(test)]
        const SAMPLES: &[(&str, tests::Sampler)] = &[$((stringify!($kind), $kind::sample),)*];
    };
}

mod apart;
mod at_once;
mod attendance;
mod closed;
mod disjoint;
mod distance;
mod early_start;
mod edge;
mod few_rooms;
mod gaps;
mod load;
mod occupy;
mod order;
mod pause;
mod rest;
mod rooms;
mod run;
mod same_room;
mod sequence;
mod share;
mod span;
mod streak;
mod times;
mod together;
mod touch;
mod travel;
mod variety;

kinds! {
    apart::Apart,
    at_once::AtOnce,
    attendance::Attendance,
    closed::Closed,
    disjoint::Disjoint,
    distance::Distance,
    early_start::EarlyStart,
    edge::Edge,
    few_rooms::FewRooms,
    gaps::Gaps,
    load::Load,
    occupy::Occupy,
    order::Order,
    pause::Pause,
    rest::Rest,
    rooms::Rooms,
    run::Run,
    same_room::SameRoom,
    sequence::Sequence,
    share::Share,
    span::Span,
    streak::Streak,
    times::Times,
    together::Together,
    touch::Touch,
    travel::Travel,
    variety::Variety,
}
