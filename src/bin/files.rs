fn main() {
    slotwise_web::serve_files();
}
