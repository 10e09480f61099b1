//! No bytes make a reader or the link decoder panic, and what is read survives being saved.
#![no_main]

use knapsack_playground::format::{read_instances, write_csv};
use knapsack_playground::{Instance, decode_link};

fn numbers(instance: &Instance) -> Vec<Vec<f64>> {
    instance.items.iter().map(|item| [&[item.profit], &item.costs[..]].concat()).collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = decode_link(&String::from_utf8_lossy(bytes));
    let Ok(reading) = read_instances(bytes, "file") else { return };
    // JSON keeps numbers as they are written, where a table rounds them to six places.
    if !bytes.contains(&b'{') {
        for instance in reading.instances {
            let again = read_instances(write_csv(&instance).as_bytes(), "file").unwrap();
            assert_eq!(numbers(&again.instances[0]), numbers(&instance));
        }
    }
});
