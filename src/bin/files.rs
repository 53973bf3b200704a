//! The file worker and the office share one module, since both need the formats.

fn main() {
    match web_sys::window() {
        Some(_) => slotwise_web::run_office(),
        None => slotwise_web::serve_files(),
    }
}
