//! Where each export has what is read of it. Fields count from 1, as in the manual of Untis.

/// GPU001.
pub mod placed {
    pub const NUMBER: usize = 1;
    pub const CLASS: usize = 2;
    pub const TEACHER: usize = 3;
    pub const SUBJECT: usize = 4;
    pub const ROOMS: usize = 5;
    pub const DAY: usize = 6;
    pub const PERIOD: usize = 7;
}

/// GPU002.
pub mod lesson {
    pub const NUMBER: usize = 1;
    pub const PERIODS: usize = 2;
    pub const CLASS_PERIODS: usize = 3;
    pub const TEACHER_PERIODS: usize = 4;
    pub const CLASS: usize = 5;
    pub const TEACHER: usize = 6;
    pub const SUBJECT: usize = 7;
    pub const ROOMS: usize = 8;
    pub const FIRST_DATE: usize = 15;
    pub const LAST_DATE: usize = 16;
    pub const HOME_ROOMS: usize = 20;
    pub const FLAGS: usize = 24;
    pub const FEWEST_DOUBLES: usize = 28;
    pub const STUDENT_GROUP: usize = 42;
    /// That of the whole lesson, and that of this line.
    pub const LESSON_GROUPS: [usize; 2] = [12, 45];
    /// The lengths of up to three blocks.
    pub const BLOCKS: [usize; 3] = [30, 37, 38];
}

/// GPU003 to GPU006: classes, teachers, rooms and subjects.
pub mod named {
    pub const SHORT_NAME: usize = 1;
    /// A teacher's surname.
    pub const LONG_NAME: usize = 2;
    /// Of a class or a subject.
    pub const ROOMS: usize = 4;
    /// Of a room.
    pub const SEATS: usize = 8;
    /// Of a teacher.
    pub const GIVEN_NAME: usize = 29;
}

/// GPU016.
pub mod request {
    pub const KIND: usize = 1;
    pub const NAME: usize = 2;
    pub const DAY: usize = 3;
    pub const PERIOD: usize = 4;
    pub const STRENGTH: usize = 5;
}
