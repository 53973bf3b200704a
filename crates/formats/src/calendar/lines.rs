//! The content lines of iCalendar, RFC 5545.

use slotwise_document::almanac::Date;

pub const SECONDS_A_DAY: u32 = 86_400;
/// In bytes, by the standard.
const LONGEST_LINE: usize = 75;

#[derive(Default)]
pub struct Lines(pub String);

impl Lines {
    /// The value must be in the format's own syntax.
    pub fn put(&mut self, name: &str, value: &str) -> &mut Self {
        let mut length = 0;
        for letter in name.chars().chain([':']).chain(value.chars()) {
            if length + letter.len_utf8() > LONGEST_LINE {
                self.0 += "\r\n ";
                length = 1;
            }
            self.0.push(letter);
            length += letter.len_utf8();
        }
        self.0 += "\r\n";
        self
    }

    /// A line feed can be escaped, but no other control character.
    pub fn text(&mut self, name: &str, text: &str) -> &mut Self {
        let mut value = String::new();
        for letter in text.replace("\r\n", "\n").chars() {
            match letter {
                '\\' | ';' | ',' => value.extend(['\\', letter]),
                '\n' => value += "\\n",
                _ => value.push(if letter.is_control() { ' ' } else { letter }),
            }
        }
        self.put(name, &value)
    }
}

/// So many seconds after a date's midnight.
pub fn moment(date: Date, seconds: usize) -> String {
    let day = (date + (seconds / SECONDS_A_DAY as usize) as i32).to_string().replace('-', "");
    format!("{day}T{:02}{:02}{:02}", seconds / 3_600 % 24, seconds / 60 % 60, seconds % 60)
}

/// The UIDs in a calendar.
pub fn uids(calendar: &str) -> Vec<String> {
    let unfolded = calendar.replace("\r\n", "\n").replace("\n ", "");
    unfolded.lines().filter_map(|line| line.strip_prefix("UID:")).map(String::from).collect()
}
