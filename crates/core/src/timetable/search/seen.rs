//! A set of small numbers that is emptied in constant time.

#[derive(Clone)]
pub struct Seen {
    stamps: Vec<u32>,
    now: u32,
}

impl Seen {
    pub fn new(size: usize) -> Self {
        Self { stamps: vec![0; size], now: 1 }
    }

    pub fn clear(&mut self) {
        self.now = self.now.checked_add(1).unwrap_or_else(|| {
            self.stamps.fill(0);
            1
        });
    }

    pub fn contains(&self, item: usize) -> bool {
        self.stamps[item] == self.now
    }

    /// Tells whether the item is new.
    pub fn insert(&mut self, item: usize) -> bool {
        std::mem::replace(&mut self.stamps[item], self.now) != self.now
    }
}
