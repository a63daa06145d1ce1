use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use hashlab_bench::{Contestant, Course};
use std::time::Duration;

const SEARCHES: usize = 1_000_000;

fn tables(criterion: &mut Criterion) {
    for n in [1_000, 100_000, 1_000_000] {
        let course = Course::new(n, SEARCHES);
        for contestant in
            [Contestant::Perfect, Contestant::Linear, Contestant::Open, Contestant::Hashbrown]
        {
            let id = |task| BenchmarkId::new(format!("{contestant:?} {task}"), n);
            let mut seed = 0;
            criterion.bench_with_input(id("build"), &course, |bencher, course| {
                bencher.iter(|| {
                    seed += 1;
                    course.build(contestant, seed)
                });
            });
            let table = course.build(contestant, 0);
            criterion.bench_with_input(id("search"), &course, |bencher, course| {
                bencher.iter(|| course.search(&table));
            });
        }
        if n <= 100_000 {
            criterion.bench_with_input(
                BenchmarkId::new("phf build", n),
                &course.keys(),
                |bencher, keys| {
                    bencher.iter(|| phf_generator::generate_hash(keys));
                },
            );
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1));
    targets = tables
}
criterion_main!(benches);
