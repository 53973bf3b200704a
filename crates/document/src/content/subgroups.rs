//! Groups as a tree, and splitting them.

use super::{Member, School};
use crate::limits;
use crate::words::quoted;

impl School {
    /// The groups, each with its depth, and after the first group that it is a part of.
    pub fn group_tree(&self) -> Vec<(usize, usize)> {
        let count = self.groups.len();
        let mut is_part = vec![false; count];
        self.groups.iter().flat_map(|group| &group.parts).for_each(|&part| is_part[part] = true);
        // Groups that are parts of each other have no root, and come last.
        let roots = (0..count).filter(|&group| !is_part[group]).chain(0..count);
        let mut waiting: Vec<(usize, usize)> = roots.map(|group| (group, 0)).rev().collect();
        let (mut tree, mut is_listed) = (Vec::new(), vec![false; count]);
        while let Some((group, depth)) = waiting.pop() {
            if !std::mem::replace(&mut is_listed[group], true) {
                tree.push((group, depth));
                waiting
                    .extend(self.groups[group].parts.iter().rev().map(|&part| (part, depth + 1)));
            }
        }
        tree
    }

    /// For each group, those within it that have no parts. That may be just itself.
    pub fn smallest_parts(&self) -> Vec<Vec<usize>> {
        let mut seen_from = vec![usize::MAX; self.groups.len()];
        let smallest = |whole: usize| {
            let (mut found, mut waiting) = (Vec::new(), vec![whole]);
            while let Some(group) = waiting.pop() {
                if std::mem::replace(&mut seen_from[group], whole) != whole {
                    let parts = &self.groups[group].parts;
                    found.extend(parts.is_empty().then_some(group));
                    waiting.extend(parts.iter().rev());
                }
            }
            found
        };
        (0..self.groups.len()).map(smallest).collect()
    }

    /// A group, and every group that it is a part of, however deep down.
    pub fn groups_holding(&self, group: usize) -> Vec<usize> {
        let (mut wholes, mut next) = (vec![group], 0);
        while let Some(&part) = wholes.get(next) {
            for (whole, member) in self.groups.iter().enumerate() {
                if member.parts.contains(&part) && !wholes.contains(&whole) {
                    wholes.push(whole);
                }
            }
            next += 1;
        }
        wholes
    }

    /// Splits a group by text such as `French / German`. Earlier splits stay, and every part of
    /// those gets pupils of every new part.
    pub fn split_group(&mut self, whole: usize, text: &str) -> Result<(), String> {
        let labels: Vec<&str> =
            text.split('/').map(str::trim).filter(|it| !it.is_empty()).collect();
        if labels.len() < 2 {
            return Err("Name two parts or more, such as French / German.".into());
        }
        let earlier = self.smallest_parts().swap_remove(whole);
        limits::timetable(self.groups.len() + (earlier.len() + 1) * labels.len(), 0)?;
        let mut groups = self.groups.clone();
        for label in labels {
            let mut add = |parent: usize| {
                let stem = self.group_name(parent);
                let name =
                    if label.starts_with(&stem) { label.into() } else { format!("{stem} {label}") };
                if groups.iter().any(|group| group.name == name) {
                    return Err(format!(
                        "There is a group {} already. Choose other names.",
                        quoted(&name)
                    ));
                }
                let part = groups.len();
                groups.push(Member::named(name));
                groups[parent].parts.push(part);
                Ok(part)
            };
            let part = add(whole)?;
            let crossings =
                earlier.iter().filter(|&&small| small != whole).map(|&small| add(small));
            let crossings = crossings.collect::<Result<_, _>>()?;
            groups[part].parts = crossings;
        }
        self.groups = groups;
        Ok(())
    }
}
