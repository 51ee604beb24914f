//! The block triangular form, from the strong components of the matrix's graph (Tarjan).

use crate::sparse::pattern::Pattern;

const UNSET: u32 = u32::MAX;

/// The block of each index, and the number of blocks. A row has entries only in its own block and earlier ones.
pub(crate) fn strong_components(pattern: &Pattern) -> (Vec<u32>, usize) {
    let n = pattern.rows();
    let (mut blocks, mut arrivals, mut lowest) = (vec![UNSET; n], vec![UNSET; n], vec![0; n]);
    let (mut open, mut path, mut clock, mut count) = (Vec::new(), Vec::new(), 0, 0);
    for root in 0..n {
        let mut next = (arrivals[root] == UNSET).then_some(root);
        loop {
            if let Some(node) = next.take() {
                (arrivals[node], lowest[node], clock) = (clock, clock, clock + 1);
                open.push(node);
                path.push((node, pattern.columns(node).iter()));
            }
            let Some((node, edges)) = path.last_mut() else { break };
            let node = *node;
            for other in edges.map(|&other| other as usize) {
                if arrivals[other] == UNSET {
                    next = Some(other);
                    break;
                } else if blocks[other] == UNSET {
                    lowest[node] = lowest[node].min(arrivals[other]);
                }
            }
            if next.is_some() {
                continue;
            }
            path.pop();
            if lowest[node] == arrivals[node] {
                while blocks[node] == UNSET {
                    blocks[open.pop().expect("the node is still open")] = count;
                }
                count += 1;
            } else if let Some(&(parent, _)) = path.last() {
                lowest[parent] = lowest[parent].min(lowest[node]);
            }
        }
    }
    (blocks, count as usize)
}
