//! Links of format version 1 give the reports that they gave when they were made. The command-line
//! tests hold the wasm to the same file, so the two builds agree.

use super::*;

/// Members may be added, and notes reworded.
fn holds(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (_, Value::Object(members)) => {
            members.iter().all(|(name, value)| now.get(name).is_some_and(|own| holds(own, value)))
        }
        (Value::Array(own), Value::Array(items)) => {
            own.len() == items.len() && own.iter().zip(items).all(|(own, item)| holds(own, item))
        }
        (Value::Number(own), Value::Number(number)) => own.as_f64() == number.as_f64(),
        _ => now == then,
    }
}

#[test]
fn every_link_of_version_1_gives_its_report() {
    let lines = include_str!("../../../../tests/links/version-1.jsonl").lines();
    assert!(lines.clone().count() > 50);
    for line in lines {
        let case: Value = serde_json::from_str(line).unwrap();
        let link = case["link"].as_str().unwrap();
        assert!(holds(&run(link), &case["report"]), "{link}");
        let solution = session(link).outline().exercise.map(|exercise| {
            exercise.questions.into_iter().map(|own| own.answers).collect::<Vec<_>>()
        });
        assert_eq!(serde_json::to_value(solution).unwrap(), case["answers"], "{link}");
    }
}
