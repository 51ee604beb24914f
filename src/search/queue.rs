//! The open nodes of a search.

use std::{cmp::Ordering, collections::BinaryHeap};

use super::Node;

/// The allocator's share of each node, roughly.
const ALLOCATION_OVERHEAD: usize = 32;

#[derive(Clone, Debug)]
struct Entry<N> {
    priority: f64,
    serial: u64,
    node: N,
}

impl<N> Ord for Entry<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.priority.total_cmp(&self.priority).then(self.serial.cmp(&other.serial))
    }
}

impl<N> PartialOrd for Entry<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<N> PartialEq for Entry<N> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<N> Eq for Entry<N> {}

/// Open nodes, least priority first and newest first among equals.
#[derive(Clone, Debug)]
pub struct Queue<N> {
    heap: BinaryHeap<Entry<N>>,
    pushed: u64,
    heap_bytes: usize,
}

impl<N> Default for Queue<N> {
    fn default() -> Self {
        Self { heap: BinaryHeap::new(), pushed: 0, heap_bytes: 0 }
    }
}

impl<N: Node> Queue<N> {
    /// Adds a node. A NaN priority counts as `-inf`.
    pub fn push(&mut self, node: N) {
        self.pushed += 1;
        self.heap_bytes += node.heap_bytes();
        self.heap.push(Entry { priority: node.priority().max(f64::NEG_INFINITY), serial: self.pushed, node });
    }

    /// Removes the next node.
    pub fn pop(&mut self) -> Option<N> {
        let node = self.heap.pop()?.node;
        self.heap_bytes -= node.heap_bytes();
        Some(node)
    }

    /// The least priority, or `+inf` if the queue is empty.
    pub fn least_priority(&self) -> f64 {
        self.heap.peek().map_or(f64::INFINITY, |entry| entry.priority)
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.heap.len()
    }

    /// Whether there are no nodes.
    pub fn is_empty(&self) -> bool {
        self.heap.is_empty()
    }

    /// The memory that the nodes take, allowing for the heap's spare capacity.
    pub fn bytes(&self) -> usize {
        self.heap_bytes + self.len() * (2 * size_of::<Entry<N>>() + ALLOCATION_OVERHEAD)
    }

    /// The nodes from oldest to newest. Collecting them gives a queue that behaves like this one.
    pub fn nodes(&self) -> Vec<&N> {
        let mut entries: Vec<_> = self.heap.iter().collect();
        entries.sort_unstable_by_key(|entry| entry.serial);
        entries.into_iter().map(|entry| &entry.node).collect()
    }

    /// Removes every second one, in order of priority, of the nodes whose priority `is_open`. `None` if
    /// there are fewer than two.
    pub fn split_off(&mut self, is_open: impl Fn(f64) -> bool) -> Option<Self> {
        self.heap.iter().filter(|entry| is_open(entry.priority)).nth(1)?;
        let mut given = Self { pushed: self.pushed, ..Self::default() };
        self.heap_bytes = 0;
        for (rank, entry) in std::mem::take(&mut self.heap).into_sorted_vec().into_iter().rev().enumerate() {
            let side = if rank % 2 == 1 && is_open(entry.priority) { &mut given } else { &mut *self };
            side.heap_bytes += entry.node.heap_bytes();
            side.heap.push(entry);
        }
        Some(given)
    }

    /// Drops the nodes that `keep` rejects.
    pub fn retain(&mut self, mut keep: impl FnMut(&N) -> bool) {
        self.heap.retain(|entry| keep(&entry.node));
        self.heap_bytes = self.heap.iter().map(|entry| entry.node.heap_bytes()).sum();
    }
}

impl<N: Node> Extend<N> for Queue<N> {
    fn extend<I: IntoIterator<Item = N>>(&mut self, nodes: I) {
        nodes.into_iter().for_each(|node| self.push(node));
    }
}

impl<N: Node> FromIterator<N> for Queue<N> {
    fn from_iter<I: IntoIterator<Item = N>>(nodes: I) -> Self {
        let mut queue = Self::default();
        queue.extend(nodes);
        queue
    }
}
