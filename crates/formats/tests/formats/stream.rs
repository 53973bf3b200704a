//! The quick way to read a dance agrees with the ordinary one, or declines.

use std::io::Read;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use slotwise_document::Kind;
use slotwise_formats::contest::{Numbers, stream_dance};

fn dance(people: usize, slots: usize, bids: &[u32], line_end: &str) -> String {
    let bid = |cell: usize| {
        format!(
            "{}{}",
            bids[cell % bids.len()],
            if (cell + 1).is_multiple_of(slots) { line_end } else { " " }
        )
    };
    format!("1 {} {slots}{line_end}", people - 1)
        + &(0..people * slots).map(bid).collect::<String>()
}

fn bids() -> impl Strategy<Value = Vec<u32>> {
    prop::collection::vec((0..9_u32).prop_flat_map(|digits| 0..10_u32.pow(digits)), 1..20)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn plain_text_reads_the_same_however_it_arrives(people in 1..1_500_usize, slots in 1..8_usize, bids in bids(), line_end in "\r?\n", cut: usize) {
        let text = dance(people, slots, &bids, &line_end);
        let (first, rest) = text.as_bytes().split_at(cut % text.len());
        prop_assert_eq!(stream_dance(first.chain(rest)), Ok(Numbers::read(Kind::Dance, &text).unwrap()));
    }

    #[test]
    fn spoiled_text_is_never_misread(people in 1..4_usize, slots in 1..4_usize, bids in bids(), at: usize, arrival: usize, cut in 0..2_usize, noise in "[0-9 \r\n\t.,é-]{0,2}") {
        let mut text = dance(people, slots, &bids, "\n");
        let at = at % text.len();
        text.replace_range(at..at + cut, &noise);
        let (first, rest) = text.as_bytes().split_at(arrival % text.len().max(1));
        let mut source = first.chain(rest);
        let read = stream_dance(&mut source).or_else(|mut again| {
            source.read_to_end(&mut again).unwrap();
            Numbers::read(Kind::Dance, &String::from_utf8(again).unwrap())
        });
        prop_assert_eq!(read.map_err(|it| it.place), Numbers::read(Kind::Dance, &text).map_err(|it| it.place));
    }
}
