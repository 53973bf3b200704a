//! Which groups are parts of others, going by their names: `5A 1` of `5A`, and `7A` of `7`.

use std::collections::{BTreeMap, HashMap};

use slotwise_document::words::{listed, quoted};
use slotwise_document::{Member, School};

use super::divisions::divide;

const BY_SEX: &str = "boys,girls,male,female,men,women,jungen,knaben,mädchen,garçons,filles,chicos,chicas,\
    niños,niñas,maschi,femmine,chłopcy,dziewczęta,dziewczynki,chlapci,dívky,dievčatá,fiúk,lányok,\
    erkek,kız,мальчики,девочки,юноши,девушки,хлопці,дівчата,男,女,男生,女生,男子,女子,남,여";

/// Gives groups their parts, and tells what has been assumed of those that are not `declared`
/// to be parts.
pub fn nest_by_name(groups: &mut Vec<Member>, declared: &[usize]) -> Result<Vec<String>, String> {
    let names: Vec<String> = groups.iter().map(|group| group.name.clone()).collect();
    let indices: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
    let mut families: BTreeMap<usize, Vec<(usize, &str)>> = BTreeMap::new();
    for (part, name) in names.iter().enumerate() {
        if let Some((whole, label)) =
            cuts(name).find_map(|(stem, label)| Some((*indices.get(stem)?, label)))
        {
            families.entry(whole).or_default().push((part, label));
        }
    }
    let (mut assumed, mut crossed) = (Vec::new(), Vec::new());
    for (&whole, parts) in &families {
        let are_smallest = parts.iter().all(|(part, _)| !families.contains_key(part));
        let mut divisions: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for &(part, label) in parts {
            divisions
                .entry(if are_smallest { pattern(label) } else { String::new() })
                .or_default()
                .push(part);
        }
        // One part alone leaves the pupils who are not in it.
        for division in divisions.values_mut().filter(|division| division.len() == 1) {
            let name = format!("{} (others)", names[division[0]]);
            if !indices.contains_key(&*name) {
                division.push(groups.len());
                groups.push(Member::named(name));
            }
        }
        divide(groups, whole, &Vec::from_iter(divisions.values().cloned()))?;
        crossed.extend((divisions.len() > 1).then(|| quoted(&names[whole])));
        let undeclared = parts.iter().filter(|(part, _)| !declared.contains(part));
        assumed
            .extend(undeclared.map(|&(part, _)| {
                format!("{} of {}", quoted(&names[part]), quoted(&names[whole]))
            }));
    }
    let assumed = (!assumed.is_empty()).then(|| {
        format!("By their names, these groups are parts of others: {}.", listed(&assumed))
    });
    let crossed = (!crossed.is_empty()).then(|| {
        format!(
            "Subgroups that are named in different ways are taken to share pupils, in {}.",
            listed(&crossed)
        )
    });
    Ok(assumed.into_iter().chain(crossed).collect())
}

/// Those that are part of no other.
pub fn outermost_groups(school: &School) -> Vec<usize> {
    let tree = school.group_tree().into_iter();
    tree.filter(|&(_, depth)| depth == 0).map(|(group, _)| group).collect()
}

/// The ways to read a name as another one and a label, the longest other first.
fn cuts(name: &str) -> impl Iterator<Item = (&str, &str)> {
    /// In bytes. Every cut is looked up, so a very long name is not cut everywhere.
    const LONGEST_STEM: usize = 80;
    let places = name.char_indices().rev().filter(|(at, _)| *at <= LONGEST_STEM);
    places.filter_map(|(at, letter)| {
        let (stem, rest) = name.split_at(at);
        let label = rest.trim_matches(|c: char| !c.is_alphanumeric());
        let is_form = stem.ends_with(|c: char| c.is_ascii_digit())
            && letter.is_alphabetic()
            && rest.chars().count() == 1;
        (!label.is_empty() && (is_form || " -/_:(".contains(letter))).then_some((stem, label))
    })
}

/// What the labels of one division have in common: `Group #`, `#/2`, or just being words.
fn pattern(label: &str) -> String {
    let label = label.to_lowercase();
    if BY_SEX.split(',').any(|word| word == label) {
        return "sex".into();
    }
    if let Some((_, parts)) = label.split_once('/').filter(|(_, parts)| parts.parse::<u8>().is_ok())
    {
        return format!("#/{parts}");
    }
    let last = label.rsplit([' ', '-', '.']).next().unwrap_or("");
    let is_counter = last.chars().count() == 1 || last.chars().all(|c| "ivx".contains(c));
    let stem = if is_counter {
        &label[..label.len() - last.len()]
    } else {
        label.trim_end_matches(char::is_numeric)
    };
    if stem.len() < label.len() {
        format!("{}#", stem.trim_end_matches([' ', '-', '.']))
    } else {
        "word".into()
    }
}
