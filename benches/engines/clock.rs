//! Processor time, which does not run while other programs have the core.

use std::time::Duration;

/// The result of `action`, and the time that this process and its children spent on it.
pub fn timed<T>(action: impl FnOnce() -> T) -> (T, Duration) {
    let start = now();
    let result = action();
    (result, now() - start)
}

#[cfg(unix)]
fn now() -> Duration {
    let used_by = |who| {
        // SAFETY: all zeros are a valid `rusage`, and `getrusage` only writes to the one it is given.
        let usage = unsafe {
            let mut usage: libc::rusage = std::mem::zeroed();
            assert_eq!(libc::getrusage(who, &mut usage), 0);
            usage
        };
        [usage.ru_utime, usage.ru_stime]
    };
    [libc::RUSAGE_SELF, libc::RUSAGE_CHILDREN]
        .into_iter()
        .flat_map(used_by)
        .map(|time| Duration::new(time.tv_sec as u64, 1000 * time.tv_usec as u32))
        .sum()
}

/// Elsewhere the wall clock has to do.
#[cfg(not(unix))]
fn now() -> Duration {
    use std::sync::LazyLock;
    use std::time::Instant;

    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}
