//! Groups of any depth, on FET's three levels: year, group and subgroup.

use std::collections::BTreeSet;

use slotwise_document::School;

use crate::xml::Xml;

/// A group that is part of none is a year. Below it, one with parts is a group, listed with its
/// smallest subgroups. A name can stand on only one level.
pub fn write(xml: &mut Xml, school: &School) {
    let groups = &school.groups;
    let (mut is_year, mut is_subgroup) = (vec![true; groups.len()], vec![false; groups.len()]);
    groups.iter().flat_map(|group| &group.parts).for_each(|&part| is_year[part] = false);
    for (_, group) in groups.iter().enumerate().filter(|(index, _)| !is_year[*index]) {
        group.parts.iter().for_each(|&part| is_subgroup[part] = groups[part].parts.is_empty());
    }
    let head = |xml: &mut Xml, group: usize| {
        xml.field("Name", school.group_name(group));
        xml.field("Number_of_Students", groups[group].head_count);
        xml.field("Comments", &groups[group].note);
    };
    let subgroups = |xml: &mut Xml, of: &mut dyn Iterator<Item = usize>| {
        of.for_each(|subgroup| xml.element("Subgroup", |xml| head(xml, subgroup)));
    };
    xml.element("Students_List", |xml| {
        for year in (0..groups.len()).filter(|&group| is_year[group]) {
            xml.element("Year", |xml| {
                head(xml, year);
                let (mut stray, middle): (BTreeSet<usize>, _) =
                    below(school, year).into_iter().partition(|&part| is_subgroup[part]);
                for group in middle {
                    let parts = below(school, group);
                    stray.retain(|subgroup| !parts.contains(subgroup));
                    xml.element("Group", |xml| {
                        head(xml, group);
                        subgroups(xml, &mut parts.into_iter().filter(|&part| is_subgroup[part]));
                    });
                }
                if !stray.is_empty() {
                    xml.element("Group", |xml| {
                        xml.field("Name", format!("{} (others)", school.group_name(year)));
                        xml.field("Number_of_Students", 0);
                        subgroups(xml, &mut stray.into_iter());
                    });
                }
            });
        }
    });
}

/// Its parts, their parts, and so on.
fn below(school: &School, whole: usize) -> BTreeSet<usize> {
    let (mut found, mut unvisited) = (BTreeSet::new(), vec![whole]);
    while let Some(group) = unvisited.pop() {
        unvisited.extend(school.groups[group].parts.iter().filter(|&&part| found.insert(part)));
    }
    found
}
