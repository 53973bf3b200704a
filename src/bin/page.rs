fn main() {
    slotwise_web::run_page();
}
