//! Asking why and overruling: the words, and overrides through edits and files.

use slotwise_document::exact::{Allocation, Case, Unsolved, Wording, settle, what_if};
use slotwise_document::{Choice, Content, Document, Kind, compile, saved};
use slotwise_formats::{contest, share};

const COURSE: &str = "3 2 2\n9 1\n2 8\n5 -\n4 1\n1 6\n";

fn choice(subject: usize, option: impl Into<Option<usize>>) -> Choice {
    Choice { subject, option: option.into() }
}

fn overruled(kind: Kind, text: &str, decisions: &[(Choice, bool)]) -> Content {
    let mut content = contest::read(kind, text).unwrap();
    for &(choice, is_required) in decisions {
        choice.decide(&mut content.sheet_mut(0).unwrap().overrides, Some(is_required));
    }
    content
}

fn allocation(content: &Content, earlier: &[Allocation]) -> Allocation {
    let cases = Case::all(content).unwrap();
    cases[0].problem.allocation(&settle(&cases, earlier, &mut |_| {}).unwrap().answer, 0).unwrap()
}

fn why(content: &Content, choice: Choice) -> String {
    let case = &Case::all(content).unwrap()[0];
    let found = what_if(case, &allocation(content, &[]), choice, &mut |_| {}).unwrap();
    Wording::of(content, 0).unwrap().what_if(&case.problem, &found)
}

fn overrides(content: &Content) -> Vec<String> {
    let wording = Wording::of(content, 0).unwrap();
    wording.overrides(&wording.sheet.overrides)
}

#[test]
fn a_dancer_hears_the_cost_who_would_move_and_the_bid_that_wins() {
    let course = overruled(Kind::Dance, COURSE, &[]);
    assert_eq!(
        why(&course, choice(2, 0)),
        "Lady 3 on Slot 1: 4 less, and Lady 1 is left out. To win, the bid must be over 4 higher: above 9."
    );
    assert!(
        why(&course, choice(2, None))
            .contains("Lady 3 goes to Slot 1. To win, the bid for Slot 1 must be over 4 higher")
    );
    assert_eq!(why(&course, choice(0, None)), "Without Lady 1: 4 less, and Lady 3 goes to Slot 1.");
    assert_eq!(
        why(&course, choice(2, 1)),
        "Lady 3 on Slot 2, at a bid of 0 where there is none: 8 less, and Lady 2 is left out. To win, the bid must be above 8."
    );
    let winning = overruled(Kind::Dance, &COURSE.replace("5 -", "10 -"), &[]);
    assert_eq!(allocation(&winning, &[allocation(&course, &[])]).pick(2), Some(0));
}

#[test]
fn seats_and_packs_are_asked_about_alike() {
    let party = overruled(Kind::Seating, "3 2 0\n1 9 -4\n5 2 8\n-1", &[]);
    assert_eq!(why(&party, choice(1, None)), "Without Child 1: 9 less, and nothing else changes.");
    assert!(why(&party, choice(0, None)).starts_with("Without Child 0: impossible. The seats"));
    let offer = overruled(Kind::Socks, "3 1\n3\n5\n9", &[]);
    assert_eq!(
        why(&offer, choice(0, None)),
        "With Pack 1: 2 socks fewer, and Pack 2 stays on the shelf. With 4 socks more, in pairs, it would be bought."
    );
}

#[test]
fn overrides_have_a_price_and_stand_in_each_others_way() {
    let course = overruled(
        Kind::Dance,
        COURSE,
        &[(choice(2, None), true), (choice(1, 1), true), (choice(3, 1), false)],
    );
    assert_eq!(
        settle(&Case::all(&course).unwrap(), &[], &mut |_| {}).unwrap().override_costs,
        [Some(4)]
    );
    assert!(
        why(&course, choice(2, None))
            .starts_with("Lady 3 must take part. Without this override: 4 more.")
    );
    assert_eq!(
        why(&course, choice(0, None)),
        "With Lady 1: impossible while Lady 3 must take part and Lady 2 must be on Slot 2."
    );

    let mut more = course.clone();
    choice(0, 0).decide(&mut more.sheet_mut(0).unwrap().overrides, Some(true));
    let Err(Unsolved::Clash(clash)) = settle(&Case::all(&more).unwrap(), &[], &mut |_| {}) else {
        panic!()
    };
    assert_eq!(Vec::from_iter(clash.overrides.iter().map(|one| one.subject)), [2, 1, 0]);
}

#[test]
fn a_new_override_replaces_those_of_its_subject_that_say_otherwise() {
    let after = |decisions: &[(Choice, bool)]| {
        overrides(&overruled(Kind::Dance, COURSE, decisions)).join("; ")
    };
    assert_eq!(after(&[(choice(0, 0), true), (choice(0, 1), true)]), "Lady 1 must be on Slot 2");
    assert_eq!(
        after(&[(choice(0, 0), true), (choice(0, None), false)]),
        "Lady 1 must not take part"
    );
    assert_eq!(
        after(&[(choice(0, None), false), (choice(0, 1), true)]),
        "Lady 1 must be on Slot 2"
    );
    assert_eq!(
        after(&[(choice(0, 0), false), (choice(0, None), true)]),
        "Lady 1 must not be on Slot 1; Lady 1 must take part"
    );
}

#[test]
fn overrides_and_limits_follow_edits_of_the_text() {
    let mut course = overruled(Kind::Dance, COURSE, &[(choice(0, 0), true), (choice(4, 1), false)]);
    course.sheet_mut(0).unwrap().set_capacity(1, "1".into());
    assert_eq!(
        overrides(&contest::reread(&course, "2 2 2\n2 8\n5 -\n4 1\n1 6\n").unwrap()),
        ["Gentleman 4 must not be on Slot 2"]
    );
    let narrower = contest::reread(&course, "3 2 1\n1\n8\n-\n1\n6\n").unwrap();
    assert_eq!(overrides(&narrower), ["Gentleman 5 must not be on Slot 1"]);
    assert_eq!(narrower.sheet(0).unwrap().capacities, ["1"]);

    let mut party = overruled(Kind::Seating, "3 2 0\n1 9 -4\n5 2 8\n-1", &[(choice(2, 1), true)]);
    let Content::Seating(parties) = &mut party else { panic!() };
    (parties[0].no_birthday, parties[0].unlucky_limit) = (true, "2".into());
    let edited = contest::reread(&party, "2 2 0\n1 -4\n5 8\n-1").unwrap();
    assert_eq!(overrides(&edited), ["Child 1 must be on Seat 1"]);
    assert!(
        matches!(edited, Content::Seating(parties) if parties[0].no_birthday && parties[0].unlucky_limit == "2")
    );
}

#[test]
fn an_edit_keeps_everyone_else_in_place_and_with_their_partner() {
    let old = overruled(
        Kind::Dance,
        "4 3 2\n2 2\n1 1\n1 1\n1 1\n1 1\n1 1\n1 1\n",
        &[(choice(3, 1), true), (choice(4, 1), true), (choice(2, 0), true)],
    );
    let mut new = old.clone();
    let sheet = new.sheet_mut(0).unwrap();
    sheet.overrides.clear();
    sheet.rows.remove(1);
    let earlier =
        allocation(&old, &[]).carried(Kind::Dance, old.sheet(0).unwrap(), new.sheet(0).unwrap());
    assert_eq!((earlier.pick(2), earlier.pick(3)), (Some(1), Some(1)));
    assert_eq!(
        allocation(&new, std::slice::from_ref(&earlier)).since(&earlier),
        Some(Default::default())
    );
    assert_ne!(allocation(&new, &[]).since(&earlier), Some(Default::default()));
}

#[test]
fn a_question_names_the_overrides_that_it_lifts() {
    let course = overruled(Kind::Dance, COURSE, &[(choice(0, None), false)]);
    assert_eq!(
        why(&course, choice(0, 0)),
        "Lady 1 on Slot 1, lifting “Lady 1 must not take part”: 4 more, and Lady 3 is left out."
    );
}

#[test]
fn changes_are_true_across_cents_and_removed_slots() {
    let changes = |old: &str, new: &str| {
        let [old, new] = [old, new].map(|text| overruled(Kind::Dance, text, &[]));
        let earlier = allocation(&old, &[]).carried(
            Kind::Dance,
            old.sheet(0).unwrap(),
            new.sheet(0).unwrap(),
        );
        let difference = allocation(&new, std::slice::from_ref(&earlier)).since(&earlier).unwrap();
        Wording::of(&new, 0).unwrap().difference(
            &Case::all(&new).unwrap()[0].problem,
            &difference,
            None,
        )
    };
    let with_cents = COURSE.replace("9 1", "9.25 1");
    assert_eq!(changes(COURSE, &with_cents), "0.25 more, and nothing else changes.");
    assert_eq!(changes(&with_cents, COURSE), "0.25 less, and nothing else changes.");
    assert_eq!(
        changes("1 1 2\n- 3\n1 4\n", "1 1 1\n-\n1\n"),
        "7 less. Lady 1 is left out and Gentleman 2 is left out."
    );
}

#[test]
fn overrides_and_limits_are_saved_and_shared() {
    for text in
        [include_str!("../fixtures/dance-v2.json"), include_str!("../fixtures/seating-v2.json")]
    {
        let (document, warning): (Document, _) = saved::read_with_warning(text).unwrap();
        assert_eq!((&*saved::write(&document), warning), (text.trim_end(), None));
        assert_eq!(share::decode(&share::encode(&document)).unwrap(), document);
        assert_eq!(
            (compile::mistakes(&document.content), overrides(&document.content).len()),
            (vec![], 2)
        );
        for damaged in [
            text.replace(r#""subject":1"#, r#""subject":7"#),
            text.replace(r#""option":0"#, r#""option":2"#),
        ] {
            assert!(
                saved::read(&damaged).unwrap_err().message.contains("an override lies outside")
            );
        }
        let wrong = saved::read(
            &text.replace(r#""1"]}"#, r#""x"]}"#).replace(r#"limit":"1""#, r#"limit":"x""#),
        )
        .unwrap();
        assert!(compile::mistakes(&wrong.content)[0].message.contains(r#""x" is not a number"#));
    }
}
