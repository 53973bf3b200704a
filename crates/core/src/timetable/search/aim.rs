//! What a phase of the search is after.

use crate::timetable::progress::Score;

/// What one unit of each part of the score is worth in energy.
#[derive(Clone, Copy, Default)]
pub struct Aim {
    pub moved: f64,
    pub penalty: f64,
    pub fatigue: f64,
}

impl Aim {
    pub fn energy(self, score: Score) -> f64 {
        score.moved as f64 * self.moved
            + score.penalty as f64 * self.penalty
            + score.fatigue as f64 * self.fatigue
    }

    pub fn at_temperature(self, temperature: f32) -> Self {
        let [moved, penalty, fatigue] =
            [self.moved, self.penalty, self.fatigue].map(|worth| worth / f64::from(temperature));
        Self { moved, penalty, fatigue }
    }
}
