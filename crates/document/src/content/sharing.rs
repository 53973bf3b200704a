//! Undo steps share the courses, rules and versions that they have in common.

use std::rc::Rc;

use super::School;

/// Changes a course or a rule, which stays shared with earlier undo steps if it ends up the same.
pub(crate) fn edit<T: Clone + PartialEq, R>(
    shared: &mut Rc<T>,
    change: impl FnOnce(&mut T) -> R,
) -> R {
    let mut changed = T::clone(shared);
    let result = change(&mut changed);
    if changed != **shared {
        *shared = Rc::new(changed);
    }
    result
}

impl School {
    /// Shares what is the same with an earlier state, so that an undo step costs only the rest.
    pub fn share_with(&mut self, earlier: &Self) {
        fn share<T: PartialEq>(own: &mut [Rc<T>], earlier: &[Rc<T>]) {
            own.iter_mut()
                .zip(earlier)
                .filter(|(own, earlier)| **own == **earlier)
                .for_each(|(own, earlier)| *own = earlier.clone());
        }
        share(&mut self.courses, &earlier.courses);
        share(&mut self.rules, &earlier.rules);
        share(&mut Rc::make_mut(&mut self.records).versions, &earlier.records.versions);
    }
}
