//! The rows about rooms, and about the way between them.

use slotwise_core::timetable::rules::TravelLimit::{self, Each, InAll, Pause};
use slotwise_core::timetable::rules::{Closed, FewRooms, Rooms, SameRoom, Travel};

use super::Form::{
    Activity, Everything, List, People, Person, Subject, SubjectAndTag, Tag, Teacher,
};
use super::{Entry, FetTimes, Scope};

pub const ROOM: &str = "room";
pub const HOME_ROOM: &str = "home-room";
pub const ROOM_CLOSED: &str = "room-closed";

pub const ENTRIES: &[Entry] = &[
    Entry::new(ROOM, "{lessons}: in {rooms}", |s| {
        s.add_timeless(Rooms { is_home: false, real_rooms: s.rule.real_rooms.clone() })
    })
    .fet(&[
        (Activity, "ActivityPreferredRoom"),
        (Subject, "SubjectPreferredRoom"),
        (Tag, "ActivityTagPreferredRoom"),
        (SubjectAndTag, "SubjectActivityTagPreferredRoom"),
    ])
    .wishes()
    .space(),
    Entry::new(HOME_ROOM, "{who} is at home in {rooms}", home)
        .fet(&[(Person, "HomeRoom")])
        .wishes()
        .space(),
    Entry::new(ROOM_CLOSED, "{lessons}: not in {rooms} in {times}", |s| s.add(Closed, &s.times()))
        .fet(&[(Everything, "RoomNotAvailableTimes"), (Teacher, "TeacherRoomNotAvailableTimes")])
        .times(FetTimes::NOT_AVAILABLE)
        .wishes()
        .space(),
    Entry::new("most-rooms", "{lessons}: in at most {number different room}", |s| {
        s.add_timeless(FewRooms { most: s.number })
    })
    .fet(&[(List, "ActivitiesOccupyMaxDifferentRooms")])
    .number("Max_Number_of_Different_Rooms")
    .space(),
    Entry::new("same-room", "{lessons}: in one room when in a row", |s| s.add_timeless(SameRoom))
        .fet(&[(List, "ActivitiesSameRoomIfConsecutive")])
        .space(),
    Entry::new(
        "most-building-changes-a-day",
        "{who} changes building at most {number time} a day",
        |s| s.add(buildings(Each(s.number)), &s.week.days),
    )
    .fet(&[(People, "MaxBuildingChangesPerDay")])
    .number("Max_Building_Changes_Per_Day")
    .space(),
    Entry::new(
        "most-building-changes-a-real-day",
        "{who} changes building at most {number time} in a morning and its afternoon",
        |s| s.add(buildings(Each(s.number)), &s.week.real_days),
    )
    .fet(&[(People, "MaxBuildingChangesPerRealDay")])
    .number("Max_Building_Changes_Per_Day")
    .space()
    .halves(),
    Entry::new(
        "most-building-changes-a-week",
        "{who} changes building at most {number time} a week",
        |s| s.add(buildings(InAll(s.number)), &s.week.days),
    )
    .fet(&[(People, "MaxBuildingChangesPerWeek")])
    .number("Max_Building_Changes_Per_Week")
    .space(),
    Entry::new(
        "time-to-change-building",
        "{who} has at least {number period} to change building",
        |s| s.add(buildings(Pause(s.number)), &s.week.days),
    )
    .fet(&[(People, "MinGapsBetweenBuildingChanges")])
    .number("Min_Gaps_Between_Building_Changes")
    .space(),
    Entry::new("most-room-changes-a-day", "{who} changes room at most {number time} a day", |s| {
        s.add(rooms(Each(s.number)), &s.week.days)
    })
    .fet(&[(People, "MaxRoomChangesPerDay")])
    .number("Max_Room_Changes_Per_Day")
    .space(),
    Entry::new(
        "most-room-changes-a-real-day",
        "{who} changes room at most {number time} in a morning and its afternoon",
        |s| s.add(rooms(Each(s.number)), &s.week.real_days),
    )
    .fet(&[(People, "MaxRoomChangesPerRealDay")])
    .number("Max_Room_Changes_Per_Day")
    .space()
    .halves(),
    Entry::new(
        "most-room-changes-a-week",
        "{who} changes room at most {number time} a week",
        |s| s.add(rooms(InAll(s.number)), &s.week.days),
    )
    .fet(&[(People, "MaxRoomChangesPerWeek")])
    .number("Max_Room_Changes_Per_Week")
    .space(),
    Entry::new("time-to-change-room", "{who} has at least {number period} to change room", |s| {
        s.add(rooms(Pause(s.number)), &s.week.days)
    })
    .fet(&[(People, "MinGapsBetweenRoomChanges")])
    .number("Min_Gaps_Between_Room_Changes")
    .space(),
];

fn buildings(limit: TravelLimit) -> Travel {
    Travel { between_buildings: true, limit }
}

fn rooms(limit: TravelLimit) -> Travel {
    Travel { between_buildings: false, limit }
}

fn home(s: &mut Scope) {
    s.sets = vec![(s.own_lessons)()];
    s.people.clear();
    s.add_timeless(Rooms { is_home: true, real_rooms: Vec::new() });
}
