//! Fields at their default are left out of a saved file.

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
