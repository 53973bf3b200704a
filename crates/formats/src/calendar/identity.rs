//! UIDs. Each says of which school, term and course an event is, and not when. So a moved lesson
//! updates its event.

use slotwise_document::Issued;
use slotwise_document::almanac::{Almanac, Date};
use slotwise_document::bulletin::Bulletin;

use super::lines::uids;

const DOMAIN: &str = "@slotwise";

/// What has been issued for this term. One that shares no day with the last is a new term.
pub fn issued_so_far(bulletin: &Bulletin, almanac: &Almanac) -> Issued {
    let (school, earlier) = (&bulletin.school, &bulletin.school.records.issued);
    let (from, until) = (almanac.from.to_string(), almanac.until.to_string());
    if let (Ok(first), Ok(last)) = (Date::read(&earlier.from), Date::read(&earlier.until))
        && is_id(&earlier.id)
        && first <= almanac.until
        && almanac.from <= last
    {
        return Issued { from, until, ..earlier.clone() };
    }
    let name = match bulletin.title.trim() {
        "" => school.everyone().map(|who| school.name_of(who) + "\n").collect(),
        title => title.to_owned(),
    };
    Issued { id: fingerprint(&format!("{name}\n{from}")), from, until, courses: Vec::new() }
}

pub fn uid(id: &str, label: &str, ordinal: usize) -> String {
    format!("{id}-{}-{ordinal}{DOMAIN}", fingerprint(label))
}

/// The UIDs of a calendar that are of Slotwise's making, each with its term's id.
pub fn own_uids(calendar: &str) -> Vec<(String, String)> {
    let with_id = |uid: String| match Vec::from_iter(uid.strip_suffix(DOMAIN)?.split('-'))[..] {
        [id, course, ordinal] if is_id(id) && is_id(course) && ordinal.parse::<usize>().is_ok() => {
            Some((id.into(), uid.clone()))
        }
        _ => None,
    };
    uids(calendar).into_iter().filter_map(with_id).collect()
}

fn is_id(text: &str) -> bool {
    text.len() == 16 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// FNV-1a, which unlike the standard library's hash will never change.
fn fingerprint(text: &str) -> String {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x}", text.bytes().fold(0xcbf2_9ce4_8422_2325, step))
}
