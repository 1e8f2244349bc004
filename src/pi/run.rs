//! Compares long stretches of values, a block at a time.

/// The values in a block. Shorter stretches are faster taken one by one.
pub(crate) const BLOCK: usize = 16;

/// How many pairs from the starts of `left` and `right` agree, up to the first that does not.
#[inline]
pub(crate) fn run_len(left: &[i32], right: &[i32], agree: impl Fn(i32, i32) -> bool) -> usize {
    // No early exit inside a block: that lets the compiler use vector instructions.
    let block_agrees = |(left, right): &(&[i32; BLOCK], &[i32; BLOCK])| {
        (0..BLOCK).fold(true, |all, index| all & agree(left[index], right[index]))
    };
    let blocks = left.as_chunks().0.iter().zip(right.as_chunks().0);
    let whole = blocks.take_while(block_agrees).count() * BLOCK;
    let tail = left[whole..].iter().zip(&right[whole..]);
    whole
        + tail
            .take_while(|&(&left, &right)| agree(left, right))
            .count()
}

/// The length of the longest common prefix.
#[inline]
pub(crate) fn common_len(left: &[i32], right: &[i32]) -> usize {
    run_len(left, right, |left, right| left == right)
}

/// How many of `values` continue the slope that has come to `father`, if that looks like more than a
/// block. Valid values rise by at most 1, so one far value tells whether it is worth looking.
#[inline(always)]
pub(super) fn long_slope_len(values: &[i32], father: i32) -> Option<usize> {
    let looks_long = values.get(BLOCK) == Some(&father.wrapping_add(BLOCK as i32));
    (looks_long && father > 0 && values[0] == father).then(|| slope_len(values))
}

/// How many of `values` rise by 1 from the first, that one included.
fn slope_len(values: &[i32]) -> usize {
    1 + run_len(values, &values[1..], |value, next| {
        next > value && next.wrapping_sub(value) == 1
    })
}
