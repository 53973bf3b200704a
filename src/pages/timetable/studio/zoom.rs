//! How large the cells of the master grid are.

/// The least width and the height of a cell, and its font size, in pixels.
const SIZES: [[usize; 3]; 5] = [[14, 16, 8], [22, 24, 9], [30, 34, 11], [44, 46, 12], [66, 62, 14]];
/// The lowest lane in which a name can be read.
const LOWEST_LANE: usize = 11;
/// Even the smallest cell has a lane for a lesson and one that counts the others.
const FEWEST_LANES: usize = 2;
/// The pixels that a line needs beyond its font size.
const LEADING: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Zoom(usize);

impl Zoom {
    pub const SMALL: Self = Self(1);
    pub const USUAL: Self = Self(2);

    pub fn nearer(self) -> Option<Self> {
        (self.0 + 1 < SIZES.len()).then_some(Self(self.0 + 1))
    }

    pub fn farther(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }

    pub fn row_height(self) -> usize {
        SIZES[self.0][1]
    }

    /// How many lessons can share a cell.
    pub fn lanes(self) -> usize {
        (self.row_height() / LOWEST_LANE).max(FEWEST_LANES)
    }

    /// How many lines a card has space for, in a cell of so many lanes.
    pub fn lines(self, lanes: usize) -> usize {
        self.row_height() / lanes / (SIZES[self.0][2] + LEADING)
    }

    pub fn style(self) -> String {
        let [width, height, font] = SIZES[self.0];
        format!("--cell:{width}px;--row:{height}px;--font:{font}px")
    }
}
