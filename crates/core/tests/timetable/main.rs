//! The timetable solver against exhaustive search, and on cases worked out by hand.

mod brute_force;
mod checker;
mod known;
mod obstacles;
mod properties;
mod repair;
mod schools;
