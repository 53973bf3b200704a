//! The groups of each form as aSc has them: the whole form, and divisions of parts that share no
//! pupil.

use std::collections::HashMap;

use slotwise_document::School;
use slotwise_document::compile::Plan;

use crate::forms::Forms;

pub struct Part {
    /// Its place among the forms.
    pub form: usize,
    /// The school's group that it is named after, unless it is the whole form.
    pub group: Option<usize>,
    /// 0 for the whole form.
    pub division: usize,
    pupils: Vec<usize>,
}

pub struct Parts<'a> {
    pub forms: Forms<'a>,
    /// The whole of each form in turn, and then the others.
    pub all: Vec<Part>,
    of_group: HashMap<usize, Vec<usize>>,
}

impl<'a> Parts<'a> {
    pub fn of(school: &School, plan: &'a Plan) -> Self {
        let forms = Forms::of(school, plan);
        let whole = |form: usize| Part { form, group: None, division: 0, pupils: Vec::new() };
        let mut parts = Self {
            all: (0..forms.groups.len()).map(whole).collect(),
            forms,
            of_group: HashMap::new(),
        };
        let listed = Vec::from_iter(
            parts.forms.groups.iter().flat_map(|&form| &school.groups[form].parts).copied(),
        );
        let mut taught =
            Vec::from_iter(school.courses.iter().flat_map(|course| &course.groups).copied());
        taught.sort_unstable();
        // A form's own parts come first and in order, so that its divisions come out as they were.
        // Of those without lessons, only the ones that were read are worth a row.
        let is_wanted = |group: &usize| {
            taught.binary_search(group).is_ok() || !school.groups[*group].outside_id.is_empty()
        };
        let mut divisions: Vec<Vec<Vec<usize>>> = vec![Vec::new(); parts.all.len()];
        for group in listed.into_iter().filter(is_wanted).chain(taught.iter().copied()) {
            if !parts.of_group.contains_key(&group) {
                let shares = parts.forms.shares(group).into_iter();
                let own = shares
                    .map(|(form, pupils)| parts.add(form, group, pupils, &mut divisions[form]))
                    .collect();
                parts.of_group.insert(group, own);
            }
        }
        parts
    }

    /// `divisions` has the pupils that each division of the form has taken so far.
    fn add(
        &mut self,
        form: usize,
        group: usize,
        pupils: Vec<usize>,
        divisions: &mut Vec<Vec<usize>>,
    ) -> usize {
        if self.forms.is_whole(form, &pupils) {
            return form;
        }
        let free =
            divisions.iter().position(|taken| are_apart(taken, &pupils)).unwrap_or(divisions.len());
        divisions.resize(divisions.len().max(free + 1), Vec::new());
        divisions[free].extend(&pupils);
        self.all.push(Part { form, group: Some(group), division: free + 1, pupils });
        self.all.len() - 1
    }

    /// The parts that make up some of the school's groups.
    pub fn of_groups(&self, groups: &[usize]) -> Vec<usize> {
        let mut parts =
            Vec::from_iter(groups.iter().flat_map(|group| &self.of_group[group]).copied());
        parts.sort_unstable();
        parts.dedup();
        let wholes = parts.clone();
        parts.retain(|&part| {
            self.all[part].group.is_none() || !wholes.contains(&self.all[part].form)
        });
        parts
    }

    /// Whether aSc would take two parts to share pupils that share none.
    pub fn overstate_overlaps(&self) -> bool {
        let mut by_form: HashMap<usize, Vec<&Part>> = HashMap::new();
        self.all
            .iter()
            .filter(|part| part.group.is_some())
            .for_each(|part| by_form.entry(part.form).or_default().push(part));
        by_form.values().any(|parts| {
            parts.iter().any(|one| {
                parts.iter().any(|other| {
                    one.division < other.division && are_apart(&one.pupils, &other.pupils)
                })
            })
        })
    }
}

/// The second list is in order.
fn are_apart(some: &[usize], others: &[usize]) -> bool {
    some.iter().all(|pupil| others.binary_search(pupil).is_err())
}
