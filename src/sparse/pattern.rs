//! Where the entries of a sparse matrix stand.

use std::ops::Range;

/// Compressed rows. The columns of a row rise strictly.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pattern {
    cols: usize,
    starts: Vec<usize>,
    columns: Vec<u32>,
}

/// For each entry of a pattern, the given entries that fall on it.
#[derive(Clone, Debug)]
pub(crate) struct Merging {
    given: Vec<u32>,
    ends: Vec<u32>,
}

impl Merging {
    pub fn groups(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        let start = |k: usize| k.checked_sub(1).map_or(0, |before| self.ends[before] as usize);
        (0..self.ends.len()).map(move |k| &self.given[start(k)..self.ends[k] as usize])
    }

    pub fn given_count(&self) -> usize {
        self.given.len()
    }
}

/// The indices of `keys` in a stable order of their values, which are below `limit`, and where each value starts.
pub(super) fn bucket_sort(limit: usize, keys: impl Iterator<Item = usize> + Clone) -> (Vec<u32>, Vec<usize>) {
    let mut starts = vec![0; limit + 2];
    keys.clone().for_each(|key| starts[key + 2] += 1);
    (2..starts.len()).for_each(|key| starts[key] += starts[key - 1]);
    let mut order = vec![0; starts[limit + 1]];
    keys.enumerate().for_each(|(index, key)| {
        order[starts[key + 1]] = index as u32;
        starts[key + 1] += 1;
    });
    starts.pop();
    (order, starts)
}

/// The inverse of a permutation.
pub(super) fn inverted(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&index, place)| places[index as usize] = place);
    places
}

impl Pattern {
    /// From `(row, column)` pairs within the sizes, in any order and perhaps repeated.
    pub fn merge(rows: usize, cols: usize, places: &[(u32, u32)]) -> (Self, Merging) {
        let (mut given, given_starts) = bucket_sort(rows, places.iter().map(|place| place.0 as usize));
        let mut pattern = Self { cols, starts: vec![0], columns: Vec::with_capacity(places.len()) };
        let mut ends = Vec::with_capacity(places.len());
        let column = |k: u32| places[k as usize].1;
        for bounds in given_starts.windows(2) {
            let (row, mut end) = (&mut given[bounds[0]..bounds[1]], bounds[0]);
            row.sort_unstable_by_key(|&k| column(k));
            for group in row.chunk_by(|&a, &b| column(a) == column(b)) {
                end += group.len();
                pattern.columns.push(column(group[0]));
                ends.push(end as u32);
            }
            pattern.starts.push(pattern.columns.len());
        }
        (pattern, Merging { given, ends })
    }

    /// From rows whose columns rise strictly.
    pub fn from_rows(cols: usize, rows: impl Iterator<Item = impl IntoIterator<Item = u32>>) -> Self {
        let mut pattern = Self { cols, starts: vec![0], columns: Vec::new() };
        for row in rows {
            pattern.columns.extend(row);
            pattern.starts.push(pattern.columns.len());
        }
        debug_assert!((0..pattern.rows()).all(|i| pattern.columns(i).is_sorted_by(|a, b| a < b)));
        pattern
    }

    pub fn rows(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn cols(&self) -> usize {
        self.cols
    }

    pub fn entry_count(&self) -> usize {
        self.columns.len()
    }

    /// The indices of a row's entries.
    #[inline]
    pub fn span(&self, row: usize) -> Range<usize> {
        self.starts[row]..self.starts[row + 1]
    }

    #[inline]
    pub fn columns(&self, row: usize) -> &[u32] {
        &self.columns[self.span(row)]
    }

    /// The index and the column of each entry of a row.
    #[inline]
    pub fn row(&self, row: usize) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone {
        self.span(row).zip(self.columns(row).iter().map(|&column| column as usize))
    }

    /// The index, the row and the column of each entry.
    #[inline]
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, usize)> + Clone {
        (0..self.rows()).flat_map(|row| self.row(row).map(move |(k, column)| (k, row, column)))
    }

    pub fn find(&self, row: usize, column: usize) -> Option<usize> {
        self.columns(row).binary_search(&(column as u32)).ok().map(|offset| self.starts[row] + offset)
    }
}
