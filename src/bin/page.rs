//! The page and its solver workers share one module, since they share most of their code.

fn main() {
    match web_sys::window() {
        Some(_) => slotwise_web::run_page(),
        None => slotwise_web::serve_solver(),
    }
}
