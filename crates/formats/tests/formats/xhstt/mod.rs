//! XHSTT instances in, and solutions out.

mod costs;

use std::io::Write;

use proptest::prelude::*;
use slotwise_document::Kind;
use slotwise_formats::export::Format;

use crate::common::schools::{assert_is_read_or_refused, damaged};
use crate::common::{
    choosing, exported, fixture, in_unicode, on_page, refusal, reviewed, school, seeded, summary,
    teaching,
};

fn village() -> String {
    String::from_utf8(fixture("village.xhstt.xml")).unwrap()
}

fn with_constraint(kind: &str, scope: &str, details: &str) -> String {
    let constraint = format!(
        r#"<{kind}Constraint Id="extra"><Required>true</Required><Weight>1</Weight>
        <CostFunction>Linear</CostFunction><AppliesTo>{scope}</AppliesTo>{details}</{kind}Constraint>"#
    );
    village().replace("</Constraints>", &format!("{constraint}</Constraints>"))
}

#[test]
fn an_instance_becomes_a_school_whose_courses_are_split_by_the_search() {
    let school = school(village());
    assert_eq!(teaching(&school), ["Art | 7A | Sato | 1", "Maths | 7A | Lind | 3"]);
    assert_eq!(school.week.days, ["Monday", "Tuesday"]);
    assert_eq!(school.courses[0].length, "1-2");
    assert!(summary(village()).contains("No lesson runs past the end of its day."));
}

#[test]
fn every_encoding_and_gzip_read_the_same() {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(village().as_bytes()).unwrap();
    for bytes in in_unicode(&village().replace('\n', "\r\n")).into_iter().chain(packed.finish()) {
        assert_eq!(school(bytes), school(village()));
    }
}

#[test]
fn a_solution_names_the_room_that_was_chosen() {
    let solution = exported(&mut school(village()), Format::Xhstt);
    let words = String::from_iter(solution.split_whitespace());
    assert!(words.contains(r#"<ResourceReference="studio"><Role>Where</Role>"#), "{solution}");
    assert!(refusal(Kind::Timetable, solution).contains("holds no instance"));
}

#[test]
fn one_of_several_instances_is_chosen() {
    let text = village();
    let instance = &text[text.find("<Instance ").unwrap()..text.find("</Instances>").unwrap()];
    let both =
        text.replace(instance, &(instance.to_owned() + &instance.replace("Village", "Town")));
    let (school, ..) = reviewed(both, &choosing("instance-2"));
    assert_eq!(school.archive.unwrap().instance, "Town");
}

#[test]
fn what_cannot_be_solved_is_refused_by_name() {
    let all = r#"<EventGroups><EventGroup Reference="all"/></EventGroups>"#;
    let studio = r#"<Resources><Resource Reference="studio"/></Resources>"#;
    let range = "<Minimum>0</Minimum><Maximum>1</Maximum>";
    for (kind, scope, details) in [
        ("AvoidSplitAssignments", all, "<Role>Where</Role>"),
        ("LimitWorkload", studio, range),
        ("LimitBusyTimes", studio, range),
        ("LimitActiveIntervals", studio, range),
    ] {
        let message = refusal(Kind::Timetable, with_constraint(kind, scope, details));
        assert!(message.contains(&format!("Its {kind} constraint")), "{message}");
    }
}

#[test]
fn a_group_counts_each_time_that_it_is_listed() {
    let listed = |tag: &str, times: usize| {
        let references = format!(r#"<{tag}Group Reference="all"/>"#).repeat(times);
        format!("<{tag}Groups>{references}</{tag}Groups>")
    };
    let members = |tag: &str, details: &str| {
        let member = |at| format!(r#"<{tag} Id="m{at}">{details}{}</{tag}>"#, listed(tag, 1));
        String::from_iter((0..5_000).map(member))
    };
    let events = members("Event", "<Duration>1</Duration>") + "</Events>";
    let linked = with_constraint("LinkEvents", &listed("Event", 5_000), "").replacen(
        "</Events>",
        &events,
        1,
    );
    let resources = r#"<ResourceGroups><ResourceGroup Id="all"/></ResourceGroups>"#.to_owned()
        + &members("Resource", "");
    let crowded = village()
        .replace("</ResourceTypes>", &format!("</ResourceTypes>{resources}"))
        .replace("<Name>Art</Name>", &listed("Resource", 5_000));
    for text in [linked, crowded] {
        let message = refusal(Kind::Timetable, text);
        assert!(message.contains("past the limit of 20,000,000"), "{message}");
    }
}

#[test]
fn a_mistake_names_its_line() {
    for (old, new, said) in [
        (r#"Reference="sato"/>"#, r#"Reference="kato"/>"#, "line 28: The instance has no Resource"),
        ("<Duration>3", "<Duration>x", "line 22: Duration must be a whole number"),
        ("<Duration>3", "<Duration>99999", "line 22: An event lasts 1 to"),
        ("Quadratic", "SumSquares", "Linear, Quadratic or Step"),
        ("<Weight>5", "<Weight>5000000", "weighs more than 1,000,000"),
        (r#"Id="Mo2""#, r#"Id="Mo1""#, "line 7: Two Times have the id"),
    ] {
        let message = refusal(Kind::Timetable, village().replacen(old, new, 1));
        assert!(message.contains(said), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_instance_is_read_or_refused(text in damaged(village())) {
        assert_is_read_or_refused(text.as_bytes(), &on_page(Kind::Timetable));
    }

    #[test]
    fn any_numbers_are_read_or_refused(
        edits in prop::collection::vec((0..20_usize, prop_oneof![0..9_u64, Just(u64::MAX)]), 1..6),
    ) {
        let mut parts = Vec::from_iter(village().split('>').map(String::from));
        let is_number = |part: &&mut String| part.starts_with(|c: char| c.is_ascii_digit());
        for (at, number) in edits {
            if let Some(part) = parts.iter_mut().filter(is_number).nth(at) {
                part.replace_range(..part.find('<').unwrap(), &number.to_string());
            }
        }
        assert_is_read_or_refused(parts.join(">").as_bytes(), &on_page(Kind::Timetable));
    }
}
