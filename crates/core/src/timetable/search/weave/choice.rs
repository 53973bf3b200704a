//! Which move to try. The shares are of 100, and were fitted on the XHSTT archive.

use super::cloth::Cloth;
use super::ledger::{Ledger, Owner};
use super::shuttle::{LUCK_BITS, Reach, Throw};
use super::temper::Temper;
use super::threads::Threads;
use crate::timetable::model::{Model, Time, bits};
use crate::timetable::search::random::{Draw, Random};

/// Moves that start from a broken wish.
const FROM_WISH: usize = 26;
/// Moves within a day, and those of them that rotate.
const WITHIN_A_DAY: usize = 12;
const ROTATING: usize = 8;
/// A short chain leaves its clashes standing, and each further step tends to add some.
const LONGEST_SHORT_CHAIN: usize = 3;
/// Longer chains are dear and hardly ever accepted.
const LONGEST_CHAIN: usize = 13;
/// Moves that leave the first lesson of a split course whole, and the others.
const FIRST_WHOLE: usize = 85;
const OTHERS_WHOLE: usize = 90;
/// Swapping two lessons of one course nearly always changes nothing.
const SWAPPING_FELLOWS: usize = 6;

pub fn propose(
    model: &Model,
    threads: &Threads,
    cloth: &Cloth,
    ledger: &Ledger,
    temper: &Temper,
    random: &mut Random,
) -> Option<Throw> {
    let bead =
        &threads.beads[choose_bead(model, threads, cloth, ledger, temper, &mut random.draw())?];
    let (from, mut draw) = (cloth.grid.start(bead.classes[0])?, random.draw());
    let (mut to, manner) = (draw.start(model, bead.unit), draw.below(100));
    if manner < WITHIN_A_DAY {
        to.day = from.day;
    }
    let starts_there =
        |thread: usize| cloth.starts[thread * model.days + to.day()] >> to.period & 1 == 1;
    let fellows = &threads.fellows[threads.list[bead.thread].fellows];
    if starts_there(bead.thread)
        || fellows.len() > 1
            && fellows.iter().any(|&fellow| starts_there(fellow))
            && draw.below(100) >= SWAPPING_FELLOWS
    {
        return None;
    }
    let mut draw = random.draw();
    let (reach, limit) = match draw.below(100) {
        share if share < temper.short => (Reach::Short, 1 + draw.below(LONGEST_SHORT_CHAIN)),
        share if share < temper.short + temper.narrow => (Reach::Narrow, LONGEST_CHAIN),
        _ => (Reach::Closed, LONGEST_CHAIN),
    };
    let keeps_lessons = [draw.below(100) < FIRST_WHOLE, draw.below(100) < OTHERS_WHOLE];
    Some(Throw {
        thread: bead.thread,
        from,
        to,
        keeps_lessons,
        rotates: manner < ROTATING,
        reach,
        limit,
        luck: draw.below(1 << LUCK_BITS),
    })
}

fn choose_bead(
    model: &Model,
    threads: &Threads,
    cloth: &Cloth,
    ledger: &Ledger,
    temper: &Temper,
    draw: &mut Draw,
) -> Option<usize> {
    let share = draw.below(100);
    let accounts = match share {
        _ if share < temper.from_trouble => ledger.troubled.members(),
        _ if share < temper.from_trouble + FROM_WISH => ledger.penalised.members(),
        _ => &[],
    };
    let track = match draw.pick(accounts).map(|account| ledger.owner(account)) {
        None => return draw.pick(&threads.movable),
        Some(Owner::Watch(watch)) => {
            return Some(
                threads.bead_of_class[model.units[draw.pick(&model.watches[watch].movers)?].leader],
            );
        }
        Some(Owner::Track(track)) => track,
    };
    let mut days =
        (0..model.days).filter(|_| share < temper.from_trouble && track < model.attendees.len());
    let Some(clash) =
        days.find_map(|day| Some(Time::new(day, bits(cloth.twice(track, day)).next()?)))
    else {
        return draw.pick(&threads.track_beads[track]);
    };
    let beads = &threads.list
        [cloth.occupants(track, clash.day(), clash.period()).nth(draw.below(2))?]
    .beads;
    let is_there = |&bead: &usize| {
        beads.len() == 1 || cloth.grid.start(threads.beads[bead].classes[0]) == Some(clash)
    };
    beads.iter().copied().find(is_there)
}
