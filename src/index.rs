//! Typed 32-bit indices, and the flat arrays that they index.

use std::marker::PhantomData;
use std::ops::{Deref, Index, IndexMut, Range};

pub trait Id: Copy {
    /// Makes the id of an `index`. The limits on input and on arenas keep every index within 32
    /// bits.
    fn new(index: usize) -> Self;
    fn index(self) -> usize;
}

macro_rules! define_id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $crate::index::Id for $name {
            fn new(index: usize) -> Self {
                debug_assert!(u32::try_from(index).is_ok());
                Self(index as u32)
            }

            fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use define_id;

pub fn ids<I: Id>(range: Range<usize>) -> impl DoubleEndedIterator<Item = I> + Clone {
    range.map(I::new)
}

/// A vector that only `I` can index.
#[derive(Clone, Debug)]
pub struct IdVec<I, T>(Vec<T>, PhantomData<I>);

impl<I: Id, T> IdVec<I, T> {
    pub fn filled(length: usize, item: T) -> Self
    where
        T: Clone,
    {
        Self(vec![item; length], PhantomData)
    }

    pub fn push(&mut self, item: T) -> I {
        self.0.push(item);
        I::new(self.0.len() - 1)
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = I> + use<I, T> {
        ids(0..self.0.len())
    }

    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> IdVec<I, U> {
        self.0.iter().map(convert).collect()
    }
}

impl<I, T> Default for IdVec<I, T> {
    fn default() -> Self {
        Self(Vec::new(), PhantomData)
    }
}

impl<I, T> FromIterator<T> for IdVec<I, T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        Self(items.into_iter().collect(), PhantomData)
    }
}

impl<I, T> Deref for IdVec<I, T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<I: Id, T> Index<I> for IdVec<I, T> {
    type Output = T;

    fn index(&self, id: I) -> &T {
        &self.0[id.index()]
    }
}

impl<I: Id, T> IndexMut<I> for IdVec<I, T> {
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.0[id.index()]
    }
}

/// Items grouped by a key, in one array. A group keeps the order in which its items came.
#[derive(Clone, Debug)]
pub struct Groups<I, T> {
    starts: Vec<u32>,
    items: Vec<T>,
    key: PhantomData<I>,
}

impl<I: Id, T: Copy + Default> Groups<I, T> {
    /// Groups the `entries` by a counting sort, which reads them twice.
    pub fn new(key_count: usize, entries: impl Iterator<Item = (I, T)> + Clone) -> Self {
        let mut starts = vec![0_u32; key_count + 1];
        entries.clone().for_each(|(key, _)| starts[key.index() + 1] += 1);
        for key in 0..key_count {
            starts[key + 1] += starts[key];
        }
        let mut items = vec![T::default(); starts[key_count] as usize];
        let mut free = starts.clone();
        entries.for_each(|(key, item)| {
            items[free[key.index()] as usize] = item;
            free[key.index()] += 1;
        });
        Self { starts, items, key: PhantomData }
    }
}

impl<I: Id, T> Groups<I, T> {
    /// Adds the group of the next key.
    pub fn push(&mut self, group: impl IntoIterator<Item = T>) {
        self.items.extend(group);
        self.starts.push(self.items.len() as u32);
    }

    pub fn key_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The items of all groups, in the order of their keys.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    pub fn keys(&self) -> impl DoubleEndedIterator<Item = I> + Clone + use<I, T> {
        ids(0..self.key_count())
    }

    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> Groups<I, U> {
        let items = self.items.iter().map(convert).collect();
        Groups { starts: self.starts.clone(), items, key: PhantomData }
    }
}

impl<I, T> Default for Groups<I, T> {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new(), key: PhantomData }
    }
}

impl<I: Id, T> Index<I> for Groups<I, T> {
    type Output = [T];

    fn index(&self, key: I) -> &[T] {
        &self.items[self.starts[key.index()] as usize..self.starts[key.index() + 1] as usize]
    }
}

/// Numbers distinct keys in the order in which they are first seen, so that the order of a hash
/// table never shows in a result.
#[derive(Clone, Debug)]
pub struct Interner<I, K> {
    keys: IdVec<I, K>,
    ids: rustc_hash::FxHashMap<K, I>,
}

impl<I: Id, K: Clone + Eq + std::hash::Hash> Interner<I, K> {
    pub fn intern(&mut self, key: K) -> I {
        self.find(&key).unwrap_or_else(|| {
            let id = self.keys.push(key.clone());
            self.ids.insert(key, id);
            id
        })
    }

    pub fn find(&self, key: &K) -> Option<I> {
        self.ids.get(key).copied()
    }

    pub fn into_keys(self) -> IdVec<I, K> {
        self.keys
    }
}

impl<I, K> Default for Interner<I, K> {
    fn default() -> Self {
        Self { keys: IdVec::default(), ids: rustc_hash::FxHashMap::default() }
    }
}

impl<I, K> Deref for Interner<I, K> {
    type Target = IdVec<I, K>;

    fn deref(&self) -> &Self::Target {
        &self.keys
    }
}

/// The distinct `items` in ascending order.
pub fn sorted_set<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

/// The distinct `ids` in ascending order. It is quicker than [`sorted_set`] where they lie close
/// together.
pub fn sorted_ids<I: Id + Ord>(mut ids: Vec<I>) -> Vec<I> {
    let word_count = ids.iter().max().map_or(0, |last| last.index() / 64 + 1);
    if ids.len() < 16 || word_count > 4 * ids.len() {
        return sorted_set(ids);
    }
    let mut words = vec![0_u64; word_count];
    for id in ids.drain(..) {
        words[id.index() / 64] |= 1 << (id.index() % 64);
    }
    for (place, mut word) in words.into_iter().enumerate() {
        while word != 0 {
            ids.push(I::new(64 * place + word.trailing_zeros() as usize));
            word &= word - 1;
        }
    }
    ids
}
