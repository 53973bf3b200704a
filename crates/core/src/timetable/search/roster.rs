//! A set of small numbers with constant-time changes and a list of its members.

const ABSENT: u32 = u32::MAX;

#[derive(Clone)]
pub struct Roster {
    members: Vec<usize>,
    positions: Vec<u32>,
}

impl Roster {
    pub fn new(size: usize) -> Self {
        Self { members: Vec::new(), positions: vec![ABSENT; size] }
    }

    pub fn members(&self) -> &[usize] {
        &self.members
    }

    pub fn set(&mut self, item: usize, is_member: bool) {
        match (self.positions[item], is_member) {
            (ABSENT, true) => {
                self.positions[item] = self.members.len() as u32;
                self.members.push(item);
            }
            (ABSENT, false) | (_, true) => {}
            (position, false) => {
                self.members.swap_remove(position as usize);
                if let Some(&moved) = self.members.get(position as usize) {
                    self.positions[moved] = position;
                }
                self.positions[item] = ABSENT;
            }
        }
    }
}
