//! How far a search has come, in table entries.

pub(super) struct Meter<'a> {
    done: u64,
    total: u64,
    /// The work at which the next percent is reached.
    due: u64,
    on_percent: &'a mut dyn FnMut(u8),
}

impl<'a> Meter<'a> {
    pub fn new(total: u64, on_percent: &'a mut dyn FnMut(u8)) -> Self {
        Self { done: 0, total: total.max(1), due: total / 100 + 1, on_percent }
    }

    #[inline]
    pub fn advance(&mut self, work: u64) {
        self.reach(self.done + work);
    }

    /// Skips work that turned out not to be needed.
    #[inline]
    pub fn reach(&mut self, done: u64) {
        self.done = self.done.max(done);
        if self.done >= self.due {
            let percent = self.done * 100 / self.total;
            self.due = (percent + 1) * self.total / 100 + 1;
            (self.on_percent)(percent.min(100) as u8);
        }
    }
}
