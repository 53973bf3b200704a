//! The ways of weaving. Each suits other schools, so rounds and cores take turns with them.

pub struct Temper {
    /// The first and the last temperature, as shares of the heat.
    pub hot: f32,
    pub cold: f32,
    /// What a price gains while its trouble lasts, in units of the heat.
    pub rise: f32,
    /// The price below which it does not fall, likewise.
    pub least: f32,
    /// The factor by which all prices grow while no timetable is valid.
    pub press: f32,
    /// The energy that the broken wishes gain between them, and the share of their gains that they lose.
    pub nudge: f32,
    pub forgetting: f32,
    /// Of 100 moves, those that start from a clash or a broken must.
    pub from_trouble: usize,
    /// Of 100 chains, those that stop after a few steps, and those that follow only people without a
    /// free period.
    pub short: usize,
    pub narrow: usize,
}

/// For schools that can meet nearly every wish.
pub const INSISTING: Temper = Temper {
    hot: 1.0,
    cold: 0.0,
    rise: 0.3,
    least: 0.5,
    press: 1.008,
    nudge: 0.6,
    forgetting: 0.008,
    from_trouble: 22,
    short: 10,
    narrow: 15,
};

/// Without insisting, only the middle temperatures gain. Below them, prices break wishes that it is
/// too cold to mend.
pub const CALM: Temper = Temper { hot: 0.6, cold: 0.18, nudge: 0.1, ..INSISTING };

/// For a cooling of many seconds. A trouble gets time and many moves to end by itself, as forcing it
/// out breaks heavy wishes.
pub const PATIENT: Temper = Temper {
    hot: 0.56,
    cold: 0.28,
    rise: 0.14,
    least: 0.36,
    press: 1.002,
    nudge: 0.025,
    forgetting: 0.005,
    from_trouble: 44,
    short: 15,
    narrow: 60,
};

/// What differs from round to round, and from core to core.
#[derive(Clone, Copy)]
pub struct Style {
    /// Whether classes that only wish to start together are made to.
    pub ties_wishes: bool,
    pub temper: &'static Temper,
}
