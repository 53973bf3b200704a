//! Weaving keeps its own accounts, so they are held against the checker.

use super::*;
use crate::timetable::progress::Score;
use crate::timetable::rules::SAMPLES;
use crate::timetable::rules::tests::{laid, school, solve};
use crate::timetable::{Options, check_timetable};

#[test]
fn a_timetable_that_the_weaver_believes_in_has_that_score() {
    let aim = Aim { moved: 0.0, penalty: 1e-6, fatigue: 0.01 };
    for (kind, sample) in SAMPLES {
        let mut compared = 0;
        for seed in 0..60 {
            let problem = school(seed, *sample, seed as usize % 3);
            let solver = solve(&problem, Options::default(), 500);
            if solver.progress().unplaced() > 0 {
                continue;
            }
            let (model, board) = (problem.model(), laid(&problem, &solver.best_timetable()));
            let style = Style { ties_wishes: seed % 2 == 0, insists: false };
            let random = &mut Random::new(seed);
            let weaver = Weaver::new(model, &board.grid, style, aim, 1.0, Score::default(), random);
            let Some(mut weaver) = weaver else { continue };
            for _ in 0..8 {
                weaver.run_stage(model, 1.0, random);
                let Some((penalty, fatigue)) = weaver.score() else { continue };
                let report = check_timetable(&problem, &weaver.layout(model).timetable());
                assert_eq!(report.violations, [], "{kind} {seed}");
                assert_eq!(
                    (report.penalty, report.fatigue),
                    (penalty, fatigue as u64),
                    "{kind} {seed}: {:?}",
                    problem.school()
                );
                compared += 1;
            }
        }
        assert!(compared >= 20, "{kind}: {compared}");
    }
}
