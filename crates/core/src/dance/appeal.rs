//! Each person's favourite place. A tie goes to the place that needs them most.

use std::hint::select_unpredictable;

use super::limits;

/// One unit of money outweighs any difference in surplus.
const PER_BID: i64 = 4 * limits::PEOPLE.next_power_of_two() as i64;

/// What each place adds to a lady's bid. A gentleman gets the opposite.
pub(super) struct Appeal(Vec<i64>);

impl Appeal {
    /// No price may exceed the limit of a bid in magnitude, and that of "out" must be 0.
    pub fn new(prices: &[i64], surplus: &[i64]) -> Self {
        Self(prices.iter().zip(surplus).map(|(price, surplus)| price * PER_BID - surplus).collect())
    }

    /// The place for someone who adds `sign` to its surplus.
    pub fn choose(&mut self, bids: &[i32], sign: i64) -> usize {
        let out = bids.len();
        let (mut most, mut place) = (sign * self.0[out], out);
        for (slot, (&bid, appeal)) in bids.iter().zip(&self.0).enumerate() {
            let worth = i64::from(bid) * PER_BID + sign * appeal;
            place = select_unpredictable(worth > most, slot, place);
            most = most.max(worth);
        }
        self.0[place] -= sign;
        place
    }
}
