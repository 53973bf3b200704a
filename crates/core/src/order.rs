//! Stable sorting in little code.
//!
//! The standard sorts add 2 to 4 KB to the gzipped app for each type and closure. So they are used
//! only for lists of `usize`, which share one copy, and in the hot loops.

/// Like the slice's own `sort` methods.
#[allow(missing_docs)]
pub trait Order<T> {
    fn order(&mut self)
    where
        T: Ord;
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
    fn order_by_cached_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K)
    where
        T: Copy;
}

impl<T> Order<T> for [T] {
    fn order(&mut self)
    where
        T: Ord,
    {
        if !self.is_sorted() {
            tiny_sort::stable::sort(self);
        }
    }

    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        tiny_sort::stable::sort_by_key(self, key);
    }

    fn order_by_cached_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K)
    where
        T: Copy,
    {
        let mut keyed: Vec<(K, T)> = self.iter().map(|item| (key(item), *item)).collect();
        tiny_sort::stable::sort_by(&mut keyed, |one, other| one.0.cmp(&other.0));
        self.iter_mut().zip(keyed).for_each(|(item, (_, sorted))| *item = sorted);
    }
}
