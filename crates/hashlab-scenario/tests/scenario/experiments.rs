//! Measurements against formulas that are written out again here. All runs are seeded.

use super::*;

fn experiment(name: &str, more: &str) -> Value {
    run(&format!("view: experiment\nexperiment: {name}\n{more}"))
}

#[track_caller]
fn points(report: &Value, chart: usize, name: &str) -> Vec<(f64, f64)> {
    let series = list(&report["charts"][chart]["series"]).iter().find(|one| one["name"] == name);
    let pair = |point: &Value| (point["x"].as_f64().unwrap(), point["y"].as_f64().unwrap());
    let points: Vec<_> = list(&series.expect(name)["points"]).iter().map(pair).collect();
    assert!(!points.is_empty(), "{name}");
    points
}

#[track_caller]
fn follows(report: &Value, chart: usize, name: &str, slack: f64, formula: impl Fn(f64) -> f64) {
    for (x, y) in points(report, chart, name) {
        assert!((y - formula(x)).abs() <= slack, "{name} at {x}: {y}, not {}", formula(x));
    }
}

/// Σⱼ C(r + j, j) n(n − 1)…(n − j + 1)/mʲ, for r = 0 or 1.
fn q(r: f64, m: f64, n: f64) -> f64 {
    let falling = |j: u32| (0..j).map(|i| (n - f64::from(i)) / m).product::<f64>();
    (0..100).map(|j| (1.0 + r * f64::from(j)) * falling(j)).sum()
}

#[test]
fn probes_agree_with_the_exact_formulas_to_a_fraction_of_a_probe() {
    let report = experiment(
        "probes",
        "m: 20\ncompare: linear, uniform, chaining, robin-hood, cuckoo\ntrials: 2500",
    );
    let (m, n) = (20.0, |load: f64| (load * 20.0).round());
    let uniform = |keys: f64| (m + 1.0) / (m - keys + 1.0);
    let mean_uniform =
        |load| (0..20).map(f64::from).filter(|&j| j < n(load)).map(uniform).sum::<f64>() / n(load);
    for (suffix, slack) in [("", 0.12), (", exact", 1e-9)] {
        let name = |scheme: &str| format!("{scheme}{suffix}");
        follows(&report, 0, &name("linear"), slack, |load| (1.0 + q(0.0, m, n(load) - 1.0)) / 2.0);
        follows(&report, 0, &name("robin-hood"), slack, |load| {
            (1.0 + q(0.0, m, n(load) - 1.0)) / 2.0
        });
        follows(&report, 1, &name("linear"), slack, |load| (1.0 + q(1.0, m, n(load))) / 2.0);
        follows(&report, 0, &name("uniform"), slack, mean_uniform);
        follows(&report, 1, &name("uniform"), slack, |load| uniform(n(load)));
        follows(&report, 0, &name("chaining"), slack, |load| 1.0 + (n(load) - 1.0) / (2.0 * m));
        follows(&report, 1, &name("chaining"), slack, |load| load);
    }
    follows(&report, 1, "cuckoo", 0.0, |_| 2.0);
    follows(&report, 1, "linear, limit or model", 1e-9, |load| (1.0 + (1.0 - load).powi(-2)) / 2.0);
    follows(&report, 0, "uniform, limit or model", 1e-9, |load| (1.0 / (1.0 - load)).ln() / load);
}

#[test]
fn chains_follow_poisson_and_the_longest_is_about_five_and_a_half() {
    let report = experiment("chains", "m: 1000\ntrials: 400");
    let poisson =
        |j: f64| (-1.0_f64).exp() / (1..20).map(f64::from).filter(|&i| i <= j).product::<f64>();
    for (name, slack) in [("all-functions", 0.003), ("binomial", 0.001), ("Poisson", 1e-9)] {
        follows(&report, 0, name, slack, poisson);
    }
    assert!((points(&report, 1, "Poisson model").last().unwrap().1 - 5.514).abs() < 0.001);
    assert!((points(&report, 1, "all-functions").last().unwrap().1 - 5.514).abs() < 0.12);
}

#[test]
fn birthdays_collide_as_the_product_says() {
    let report = experiment("birthday", "n: 40\ntrials: 12000");
    let chance = |n: f64, m: f64| {
        1.0 - (0..100).map(f64::from).filter(|&j| j < n).map(|j| 1.0 - j / m).product::<f64>()
    };
    // One key more or fewer moves the middle of the curve by 0.03.
    follows(&report, 0, "all-functions", 0.014, |n| chance(n, 365.0));
    follows(&report, 1, "all-functions", 0.014, |n| chance(n, n * n));
    assert!((points(&report, 0, "exact")[22].1 - 0.5073).abs() < 1e-4);
    assert_eq!(points(&report, 0, "even odds at")[0].0, 23.0);
}

#[test]
fn two_levels_take_two_cells_a_key_and_under_two_draws() {
    let report = experiment("perfect", "n: 100\ntrials: 600");
    follows(&report, 0, "carter-wegman", 0.05, |n| 2.0 - 1.0 / n);
    follows(&report, 1, "first level", 0.02, |_| 1.0);
    // Two keys in four cells are separated 3 times in 4, and more keys at least 3 times in 5.
    follows(&report, 1, "each second level", 0.2, |_| 1.5);
}

#[test]
fn weak_families_have_a_better_median_and_a_far_worse_tail() {
    let report = experiment("independence", "compare: multiply-shift, tabulation\ntrials: 300");
    let [weak, strong] = [0, 1].map(|at| &report["charts"][0]["series"][at]["points"][0]);
    let read = |point: &Value, member: &str| point[member].as_f64().unwrap();
    assert!(read(weak, "y") < 1.3 && read(weak, "high") > 10.0, "{weak}");
    assert!((read(strong, "y") - 1.5).abs() < 0.05 && read(strong, "high") < 3.0, "{strong}");
}

#[test]
fn shifting_stays_as_good_as_new_and_tombstones_do_not() {
    let report = experiment("churn", "m: 60\ntrials: 200");
    follows(&report, 0, "shift", 0.08, |_| (1.0 + q(0.0, 60.0, 29.0)) / 2.0);
    follows(&report, 1, "shift", 0.12, |_| (1.0 + q(1.0, 60.0, 30.0)) / 2.0);
    assert!(points(&report, 1, "tombstone").last().unwrap().1 > 30.0);
}

#[test]
fn baselines_cost_what_counting_gives() {
    let report = experiment("baselines", "n: 100\ntrials: 2");
    follows(&report, 0, "list", 1e-9, |n| (n + 1.0) / 2.0);
    // A balanced tree has 2ᵈ⁻¹ keys at depth d.
    let depths = |n: f64| {
        (1..=100_u32).filter(|&i| f64::from(i) <= n).map(|i| f64::from(i.ilog2() + 1)).sum::<f64>()
            / n
    };
    follows(&report, 0, "sorted", 1e-9, depths);
    follows(&report, 0, "sorted, exact", 1e-9, depths);
    follows(&report, 0, "direct", 0.0, |_| 1.0);
    follows(&report, 1, "direct", 0.0, |_| 100_000.0);
    follows(&report, 1, "chaining", 0.0, |n| 2.0 * n);
}

#[test]
fn a_line_holds_eight_slots_or_one_node() {
    let report = experiment("cache", "m: 40\ncompare: linear, chaining\ntrials: 600");
    follows(&report, 1, "chaining", 0.03, |load| 1.0 + load);
    // Each probe after the first crosses into a new line one time in eight.
    let lines =
        |load: f64| 1.0 + ((1.0 + q(0.0, 40.0, (load * 40.0).round() - 1.0)) / 2.0 - 1.0) / 8.0;
    follows(&report, 0, "linear", 0.03, lines);
}

#[test]
fn division_copies_bits_and_sha_mixes_them() {
    let report =
        experiment("avalanche", "m: 16\ncompare: division, sha-256\nkeys: stride 4\ntrials: 300");
    for (slot_bit, key_bit) in (0..4).flat_map(|slot| (0..32).map(move |key| (slot, key))) {
        let flips =
            |at: usize| report["avalanches"][at]["flips"][slot_bit][key_bit].as_f64().unwrap();
        assert_eq!(flips(0), f64::from(slot_bit == key_bit));
        assert!((flips(1) - 0.5).abs() < 0.1);
    }
    follows(&report, 0, "division", 0.0, |_| 4.0);
    follows(&report, 1, "division", 0.0, |_| 0.25);
    follows(&report, 0, "sha-256", 0.08, |_| 1.0 + 15.0 / 16.0);
}

#[test]
fn the_keys_are_the_users_to_pick() {
    let longest = |more: &str| {
        points(
            &experiment("chains", &format!("m: 10\ntrials: 1\nhash: k mod m\n{more}")),
            1,
            "k mod m",
        )
        .pop()
        .unwrap()
        .1
    };
    assert_eq!(longest("keys: range"), 1.0);
    assert_eq!(longest("keys: stride 5"), 5.0);
    assert_eq!(longest("keys: adversary"), 10.0);
    assert_eq!(longest("ops: 1, 11, 21, 2"), 3.0);
}

#[test]
fn a_run_fills_in_and_ends_as_its_report_whatever_is_looked_at_meanwhile() {
    let text = "view: experiment\nexperiment: churn\nm: 11\ntrials: 4\nseed: 5";
    let mut open = session(text);
    let mut seen = Vec::new();
    while open.work().unwrap() < 1.0 {
        seen.push(number(&frame(&mut open, 0)["figure"]["done"]));
    }
    assert_eq!(seen, [0, 1, 1, 2, 2, 3, 3]);
    assert_eq!(frame(&mut open, 0)["figure"]["charts"], run(text)["charts"]);
    assert_ne!(run(&text.replace("seed: 5", "seed: 6"))["charts"], run(text)["charts"]);
}

#[test]
fn what_an_experiment_cannot_do_is_named() {
    for (more, cause) in [
        ("experiment: birthdays", "Did you mean “birthday”"),
        ("table: list", "and not list"),
        ("keys: stride", "give the stride"),
        ("trials: 20001", "limit of 20,000 trials"),
        ("experiment: churn\nn: 503", "fewer keys than its 503 slots"),
        ("compare: {hash: 3k +}", "in {hash: 3k +}"),
    ] {
        let problem = refusal(&format!("view: experiment\n{more}"));
        assert!(problem.cause.contains(cause), "{}", problem.cause);
    }
}
